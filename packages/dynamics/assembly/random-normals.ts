/** The mean and the standard deviation of a sum of four uniform bytes: √(4 (256² − 1) / 12). */
const MEAN = 510;
const DEVIATION: f32 = 147.80054;
const SPACING = 0x9e3779b9;

/**
 * The numbers from `index` to `index` + 3 of a seed's stream, with mean 0 and variance 1. Each is
 * the sum of the four bytes of a hashed counter. That is near enough to normal, since a voltage
 * sums 1/dt of them.
 */
export function randomNormals(seed: i32, index: i32): v128 {
  const lanes = i32x4(0, SPACING, 2 * SPACING, 3 * SPACING);
  const counter = i32x4.add(i32x4.splat(seed + index * SPACING), lanes);
  // The finalizer of MurmurHash3.
  let bits = i32x4.mul(v128.xor(counter, i32x4.shr_u(counter, 16)), i32x4.splat(0x85ebca6b));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0xc2b2ae35));
  bits = v128.xor(bits, i32x4.shr_u(bits, 16));
  const sum = i32x4.extadd_pairwise_i16x8_s(i16x8.extadd_pairwise_i8x16_u(bits));
  return f32x4.mul(
    f32x4.convert_i32x4_s(i32x4.sub(sum, i32x4.splat(MEAN))),
    f32x4.splat(1 / DEVIATION),
  );
}
