// The step of a neuron, as in float64-neurons.ts, for four neurons at a time.
import {
  EXTRAS,
  layout,
  NEGLIGIBLE,
  LIST_ENDS,
  PRODUCTS,
  route,
  run,
  SENDERS,
  TILE_BYTES,
} from "./layout";

/**
 * Takes a tile through the run, and adds its spikes to the lists.
 * @param tile - Its byte offset in an array with one number per neuron.
 * @param index - The index of its first neuron in its slab.
 */
export function advanceTile(tile: usize, index: usize, sign: f32, own: usize): void {
  prepare(tile, own);
  // Each call is compiled on its own, so the usual case pays nothing for the extras.
  if (run().hasExtras) inline.always(takeSteps(true, tile, index, sign, own));
  else inline.always(takeSteps(false, tile, index, sign, own));
  finish(tile);
}

/** Fetches the histories of the tile and of its senders. */
function prepare(tile: usize, own: usize): void {
  const before = run().historyBefore + tile;
  const after = run().historyAfter + tile;
  const history = route(0).history;
  const senders = layout().linkSenders + 2 * tile;
  for (let at: usize = 0; at < TILE_BYTES; at += 16) v128.store(after + at, v128.load(before + at));
  for (let at: usize = 0; at < 2 * TILE_BYTES; at += 16) {
    // The rates before time 0 come in as if the first sender fired in every step.
    let words = i32x4.splat(at < TILE_BYTES ? -1 : 0);
    if (history) {
      words = v128.load32_zero(history + load<usize>(senders + at));
      words = v128.load32_lane(history + load<usize>(senders + at, 4), words, 1);
      words = v128.load32_lane(history + load<usize>(senders + at, 8), words, 2);
      words = v128.load32_lane(history + load<usize>(senders + at, 12), words, 3);
    }
    v128.store(own + at, words, SENDERS);
  }
}

function takeSteps(hasExtras: bool, tile: usize, index: usize, sign: f32, own: usize): void {
  const links = route(0);
  const weights = links.history ? layout().linkWeights + 2 * tile : links.past + tile;
  const charges = links.charges + tile;
  const margins = layout().margins + tile;
  const drives = layout().drives + tile;
  const resets = layout().resets + tile;
  const history = run().historyAfter + tile;
  const signs = f32x4.splat(sign);
  const leak = f32x4.splat(links.leak);
  const rise = f32x4.splat(run().rise);
  const zero = f32x4.splat(0);
  for (let step: usize = 0; step < run().steps; step++) {
    const bit = i32x4.splat(1 << i32(links.bit - step));
    const uniform = v128.load32_splat(layout().uniform + 4 * step);
    const inputs = own + step * TILE_BYTES;
    let spikes = 0;
    for (let at: usize = 0; at < TILE_BYTES; at += 16) {
      const first = i32x4.eq(v128.and(v128.load(own + at, SENDERS), bit), bit);
      const second = i32x4.eq(v128.and(v128.load(own + at, SENDERS + TILE_BYTES), bit), bit);
      const arrived = f32x4.add(
        v128.and(first, v128.load(weights + at)),
        v128.and(second, v128.load(weights + at, TILE_BYTES)),
      );
      const charge = f32x4.add(v128.load(charges + at), arrived);
      v128.store(charges + at, f32x4.sub(charge, f32x4.mul(leak, charge)));

      const factored = f32x4.add(f32x4.mul(signs, v128.load(inputs + at, PRODUCTS)), uniform);
      let input = f32x4.add(f32x4.add(v128.load(drives + at), factored), charge);
      if (hasExtras) input = f32x4.add(input, v128.load(inputs + at, EXTRAS));
      const before = v128.load(margins + at);
      const margin = f32x4.add(before, f32x4.sub(input, f32x4.mul(rise, before)));

      let fires = f32x4.ge(margin, zero);
      if (hasExtras) fires = inline.always(holdBack(fires, tile + at));
      v128.store(margins + at, f32x4.add(margin, v128.and(fires, v128.load(resets + at))));
      v128.store(history + at, i32x4.sub(i32x4.shl(v128.load(history + at), 1), fires));
      spikes |= i32x4.bitmask(fires) << i32(at / 4);
    }
    inline.always(addToList(own + LIST_ENDS + 4 * step, spikes, index));
  }
}

/** Keeps dead and refractory neurons from firing. */
function holdBack(wants: v128, offset: usize): v128 {
  const wait = v128.load(layout().waits + offset);
  const isWaiting = i32x4.gt_s(wait, i32x4.splat(0));
  const fires = v128.andnot(wants, v128.or(isWaiting, v128.load(layout().dead + offset)));
  const renewed = v128.and(fires, i32x4.splat(run().refractorySteps));
  v128.store(layout().waits + offset, v128.or(i32x4.add(wait, isWaiting), renewed));
  return fires;
}

/** Appends the position of each set bit. A table does it eight bits at a time, with no branch. */
function addToList(endAddress: usize, spikes: i32, index: usize): void {
  const table = layout().bitPositions;
  let end = load<usize>(endAddress);
  for (let shift = 0; shift < 32; shift += 8) {
    const byte = (spikes >>> shift) & 255;
    v128.store(end, i16x8.add(v128.load(table + 16 * byte), i16x8.splat(i16(index + shift))));
    end += 2 * popcnt(byte);
  }
  store<usize>(endAddress, end);
}

/** Counts the spikes of the run, looks for neurons that fire too fast, and drops tiny charges. */
function finish(tile: usize): void {
  const history = run().historyAfter + tile;
  const counts = layout().counts + tile;
  const charges = route(0).charges + tile;
  const recent = i32x4.splat((1 << i32(run().steps)) - 1);
  for (let at: usize = 0; at < TILE_BYTES; at += 16) {
    const bytes = i8x16.popcnt(v128.and(v128.load(history + at), recent));
    const spikes = i16x8.extadd_pairwise_i8x16_u(bytes);
    v128.store(counts + at, i32x4.add(v128.load(counts + at), spikes));
  }
  if (!run().streak) return;
  const streak = i32x4.splat(run().streak);
  const negligible = f32x4.splat(NEGLIGIBLE);
  let saturated = i32x4.splat(0);
  for (let at: usize = 0; at < TILE_BYTES; at += 16) {
    saturated = v128.or(saturated, i32x4.eq(v128.and(v128.load(history + at), streak), streak));
    const charge = v128.load(charges + at);
    v128.store(charges + at, v128.andnot(charge, f32x4.lt(f32x4.abs(charge), negligible)));
  }
  if (v128.any_true(saturated)) run().isSaturated = 1;
}
