// Float64 SIMD kernels on tiles: blocks of memory whose rows lie STRIDE numbers apart.
// Products and substitution are built on one loop, which takes two rows times four rows.

/** The most rows and columns in a tile. */
export const TILE: i32 = 256;

/** A little more than TILE, so that the rows of a tile do not compete for the same cache sets. */
export const STRIDE: i32 = TILE + 8;

const ROW: i32 = STRIDE * 8;

/** The two lanes of `a` summed, and the two of `b`. */
function sumLanes(a: v128, b: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Writes the 2×4 dot products of two rows at `a` with four rows at `b`. `depth` is even. */
function dotBlock(out: usize, a: usize, b: usize, depth: i32): void {
  let s00 = f64x2.splat(0),
    s01 = s00,
    s02 = s00,
    s03 = s00;
  let s10 = s00,
    s11 = s00,
    s12 = s00,
    s13 = s00;
  for (const end = a + depth * 8; a < end; a += 16, b += 16) {
    const a0 = v128.load(a);
    const a1 = v128.load(a, ROW);
    const b0 = v128.load(b);
    s00 = multiplyAdd(s00, a0, b0);
    s10 = multiplyAdd(s10, a1, b0);
    const b1 = v128.load(b, ROW);
    s01 = multiplyAdd(s01, a0, b1);
    s11 = multiplyAdd(s11, a1, b1);
    const b2 = v128.load(b, 2 * ROW);
    s02 = multiplyAdd(s02, a0, b2);
    s12 = multiplyAdd(s12, a1, b2);
    const b3 = v128.load(b, 3 * ROW);
    s03 = multiplyAdd(s03, a0, b3);
    s13 = multiplyAdd(s13, a1, b3);
  }
  v128.store(out, sumLanes(s00, s01));
  v128.store(out, sumLanes(s02, s03), 16);
  v128.store(out, sumLanes(s10, s11), ROW);
  v128.store(out, sumLanes(s12, s13), ROW + 16);
}

/** Where `dotBlock` leaves its products for the kernels to use. */
const PRODUCTS = memory.data(2 * STRIDE * 8, 16);

/** The first byte that is free for tiles. */
export const HEAP: usize = __heap_base;

function addPair(to: usize, scale: v128, from: usize): void {
  v128.store(to, multiplyAdd(v128.load(to), scale, v128.load(from)));
}

/**
 * C += scale · A Bᵀ, for A of rows × depth and B of cols × depth. Sizes are rounded up to whole
 * blocks. With `lowerOnly`, blocks above the diagonal are skipped.
 */
export function addProducts(
  c: usize,
  scale: f64,
  a: usize,
  b: usize,
  rows: i32,
  cols: i32,
  depth: i32,
  lowerOnly: bool,
): void {
  const scales = f64x2.splat(scale);
  for (let j = 0; j < cols; j += 4) {
    for (let i = lowerOnly ? j : 0; i < rows; i += 2) {
      dotBlock(PRODUCTS, a + i * ROW, b + j * ROW, depth);
      const block = c + i * ROW + j * 8;
      addPair(block, scales, PRODUCTS);
      addPair(block + 16, scales, PRODUCTS + 16);
      addPair(block + ROW, scales, PRODUCTS + ROW);
      addPair(block + ROW + 16, scales, PRODUCTS + ROW + 16);
    }
  }
}

/** Overwrites each of `count` rows x with L⁻¹ x, two entries of four rows at a time. */
export function substitute(lower: usize, x: usize, size: i32, count: i32): void {
  for (let j = 0; j < count; j += 4) {
    for (let i = 0; i < size; i += 2) {
      dotBlock(PRODUCTS, lower + i * ROW, x + j * ROW, i);
      const corner = lower + i * ROW + i * 8;
      for (let k = 0; k < 4; k++) {
        const pair = x + (j + k) * ROW + i * 8;
        const known = PRODUCTS + k * 8;
        const first = (load<f64>(pair) - load<f64>(known)) / load<f64>(corner);
        const rest = load<f64>(pair, 8) - load<f64>(known, ROW) - first * load<f64>(corner, ROW);
        store<f64>(pair, first);
        store<f64>(pair, rest / load<f64>(corner, ROW + 8), 8);
      }
    }
  }
}

/** Overwrites each entry, a whole number of 32 bits, with those bits. */
function toWords(tile: usize, rows: i32, depth: i32): void {
  for (let i = 0; i < rows; i++) {
    for (let at = tile + i * ROW, end = at + depth * 8; at < end; at += 8) {
      store<u64>(at, <u32>(<i32>load<f64>(at)));
    }
  }
}

/** Like `addProducts`, where a product is the number of bits that both have on. It spoils A and B. */
export function addSharedBits(
  c: usize,
  scale: f64,
  a: usize,
  b: usize,
  rows: i32,
  cols: i32,
  depth: i32,
  lowerOnly: bool,
): void {
  toWords(a, rows, depth);
  toWords(b, cols, depth);
  for (let j = 0; j < cols; j++) {
    for (let i = lowerOnly ? j : 0; i < rows; i++) {
      let shared: u64 = 0;
      for (let x = a + i * ROW, y = b + j * ROW, end = x + depth * 8; x < end; x += 8, y += 8) {
        shared += popcnt(load<u64>(x) & load<u64>(y));
      }
      const entry = c + i * ROW + j * 8;
      store<f64>(entry, load<f64>(entry) + scale * <f64>(<i32>shared));
    }
  }
}
