// W = L R, through its factors: L z gives the input, and R s sums up the spikes.
import { layout, LIST_BYTES, LIST_ENDS, LISTS, MAX_STEPS, run, SINK, TILE_BYTES } from "./layout";

/** Writes L z for one family and each step. */
export function multiplyLeft(family: usize, products: usize): void {
  const left = layout().left + family * layout().rank * TILE_BYTES;
  const steps = run().steps;
  for (let half: usize = 0; half < TILE_BYTES; half += 64) {
    let step: usize = 0;
    for (; step + 1 < steps; step += 2)
      inline.always(multiplyBlock(true, left + half, step, products + half));
    if (step < steps) inline.always(multiplyBlock(false, left + half, step, products + half));
  }
}

/** Sixteen rows in one or two steps. With more sums than that, V8 runs out of registers. */
function multiplyBlock(isTwoSteps: bool, left: usize, step: usize, products: usize): void {
  const end = left + layout().rank * TILE_BYTES;
  const stride: usize = 4 * layout().width;
  let latent = layout().latents + step * stride;
  let a = f32x4.splat(0);
  let b = a,
    c = a,
    d = a,
    nextA = a,
    nextB = a,
    nextC = a,
    nextD = a;
  for (let at = left; at < end; at += TILE_BYTES, latent += 4) {
    const z = v128.load32_splat(latent);
    const nextZ = v128.load32_splat(latent + stride);
    const rowA = v128.load(at);
    const rowB = v128.load(at, 16);
    const rowC = v128.load(at, 32);
    const rowD = v128.load(at, 48);
    a = f32x4.add(a, f32x4.mul(z, rowA));
    b = f32x4.add(b, f32x4.mul(z, rowB));
    c = f32x4.add(c, f32x4.mul(z, rowC));
    d = f32x4.add(d, f32x4.mul(z, rowD));
    if (!isTwoSteps) continue;
    nextA = f32x4.add(nextA, f32x4.mul(nextZ, rowA));
    nextB = f32x4.add(nextB, f32x4.mul(nextZ, rowB));
    nextC = f32x4.add(nextC, f32x4.mul(nextZ, rowC));
    nextD = f32x4.add(nextD, f32x4.mul(nextZ, rowD));
  }
  const to = products + step * TILE_BYTES;
  v128.store(to, a);
  v128.store(to, b, 16);
  v128.store(to, c, 32);
  v128.store(to, d, 48);
  if (!isTwoSteps) return;
  v128.store(to + TILE_BYTES, nextA);
  v128.store(to + TILE_BYTES, nextB, 16);
  v128.store(to + TILE_BYTES, nextC, 32);
  v128.store(to + TILE_BYTES, nextD, 48);
}

/** Reads a tile's part of R in order, which the processor foresees, so that `sumRight` finds it in cache. */
export function fetchRight(column: usize, own: usize): void {
  const start = layout().right + 4 * column * layout().width;
  const end = start + TILE_BYTES * layout().width;
  let bits = 0;
  for (let at = start; at < end; at += 128) bits |= load<i32>(at) | load<i32>(at, 64);
  store<i32>(own, bits, SINK);
}

/** Writes R s and the number of spikes for one slab and each step, from the slab's lists. */
export function sumRight(slab: usize, firstColumn: usize, own: usize): void {
  const bytes: usize = 4 * layout().width;
  const right = layout().right + firstColumn * bytes;
  for (let step: usize = 0; step < run().steps; step++) {
    const to = layout().slabSums + (slab * MAX_STEPS + step) * (bytes + 16);
    for (let at: usize = 0; at < bytes; at += 16) v128.store(to + at, f32x4.splat(0));
    const opposite = addList(MAX_STEPS + step, right, to, own);
    for (let at: usize = 0; opposite > 0 && at < bytes; at += 16) {
      const whole = f32x4.mul(f32x4.splat(opposite), v128.load(layout().pairSums + at));
      v128.store(to + at, f32x4.sub(whole, v128.load(to + at)));
    }
    store<f32>(to + bytes, opposite + addList(step, right, to, own));
  }
}

/** Adds the columns in a list, and returns their number. */
function addList(index: usize, right: usize, to: usize, own: usize): f32 {
  const bytes: usize = 4 * layout().width;
  const list = own + LISTS + index * LIST_BYTES;
  const end = load<usize>(own + 4 * index, LIST_ENDS);
  for (let done: usize = 0; done < bytes; done += 96) {
    const vectors = (bytes - done) / 16;
    const rows = right + done;
    // Each call is compiled for its own number of vectors. With `else`, they would be merged.
    if (vectors === 1) inline.always(addColumns(1, rows, bytes, list, end, to + done));
    if (vectors === 2) inline.always(addColumns(2, rows, bytes, list, end, to + done));
    if (vectors === 3) inline.always(addColumns(3, rows, bytes, list, end, to + done));
    if (vectors === 4) inline.always(addColumns(4, rows, bytes, list, end, to + done));
    if (vectors === 5) inline.always(addColumns(5, rows, bytes, list, end, to + done));
    if (vectors >= 6) inline.always(addColumns(6, rows, bytes, list, end, to + done));
  }
  return f32((end - list) / 2);
}

function addColumns(
  vectors: i32,
  right: usize,
  stride: usize,
  list: usize,
  end: usize,
  to: usize,
): void {
  let a = v128.load(to);
  let b = v128.load(to, 16);
  let c = v128.load(to, 32);
  let d = v128.load(to, 48);
  let e = v128.load(to, 64);
  let f = v128.load(to, 80);
  for (let at = list; at < end; at += 2) {
    const column = right + load<u16>(at) * stride;
    a = f32x4.add(a, v128.load(column));
    if (vectors > 1) b = f32x4.add(b, v128.load(column, 16));
    if (vectors > 2) c = f32x4.add(c, v128.load(column, 32));
    if (vectors > 3) d = f32x4.add(d, v128.load(column, 48));
    if (vectors > 4) e = f32x4.add(e, v128.load(column, 64));
    if (vectors > 5) f = f32x4.add(f, v128.load(column, 80));
  }
  v128.store(to, a);
  if (vectors > 1) v128.store(to, b, 16);
  if (vectors > 2) v128.store(to, c, 32);
  if (vectors > 3) v128.store(to, d, 48);
  if (vectors > 4) v128.store(to, e, 64);
  if (vectors > 5) v128.store(to, f, 80);
}

/** Adds the slabs' sums in a fixed order, so that it does not matter which thread made each. */
export function addUpSlabs(slabs: usize): void {
  const bytes: usize = 4 * layout().width + 16;
  const length = run().steps * bytes;
  const sums = layout().sums;
  for (let slab: usize = 0; slab < slabs; slab++) {
    const from = layout().slabSums + slab * MAX_STEPS * bytes;
    for (let at: usize = 0; at < length; at += 8) {
      const pair = f64x2.promote_low_f32x4(v128.load64_zero(from + at));
      v128.store(sums + 2 * at, slab ? f64x2.add(v128.load(sums + 2 * at), pair) : pair);
    }
  }
}
