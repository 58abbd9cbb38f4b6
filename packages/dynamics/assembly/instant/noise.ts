import { blockBytes, blocks, blocksEnd, layout, ROW } from "./state";

/** The mean and the standard deviation of a sum of four uniform bytes: √(4 (256² − 1) / 12). */
const MEAN = 510;
const DEVIATION: f32 = 147.80054;

/**
 * Adds scale · ξ to each group. ξ is the standardized sum of the four bytes of a hashed counter.
 * Euler's method needs only its mean and variance to be right, and a voltage sums 1/dt of them.
 */
export function addNoise(scale: f32, seed: i32): void {
  const factor = f32x4.splat(scale / DEVIATION);
  const spacing = i32x4.splat(0x9e3779b9);
  const advance = i32x4.shl(spacing, 2);
  const firstMultiplier = i32x4.splat(0x85ebca6b);
  const secondMultiplier = i32x4.splat(0xc2b2ae35);
  const mean = i32x4.splat(MEAN);
  let counter = i32x4.add(i32x4.splat(seed), i32x4.mul(i32x4(0, 1, 2, 3), spacing));
  const stride = blockBytes(layout);
  for (let block = blocks, end = blocksEnd; block < end; block += stride) {
    for (let at = block; at < block + ROW; at += 16) {
      // The finalizer of MurmurHash3.
      let bits = i32x4.mul(v128.xor(counter, i32x4.shr_u(counter, 16)), firstMultiplier);
      bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), secondMultiplier);
      bits = v128.xor(bits, i32x4.shr_u(bits, 16));
      const sum = i32x4.extadd_pairwise_i16x8_s(i16x8.extadd_pairwise_i8x16_u(bits));
      const noise = f32x4.mul(factor, f32x4.convert_i32x4_s(i32x4.sub(sum, mean)));
      v128.store(at, f32x4.add(v128.load(at), noise));
      counter = i32x4.add(counter, advance);
    }
  }
}
