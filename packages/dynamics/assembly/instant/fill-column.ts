import { ROW } from "./state";

/**
 * column = left · coefficients. `left` comes in panels of 16 rows, each stored column by column,
 * so it is read straight through.
 */
export function fillColumn(
  column: usize,
  left: usize,
  coefficients: usize,
  height: i32,
  rank: i32,
): void {
  const coefficientsEnd = coefficients + (rank << 2);
  for (const end = column + (height << 2); column < end; column += ROW) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = coefficients; at < coefficientsEnd; at += 4) {
      const coefficient = v128.load32_splat(at);
      a = f32x4.add(a, f32x4.mul(coefficient, v128.load(left, 0)));
      b = f32x4.add(b, f32x4.mul(coefficient, v128.load(left, 16)));
      c = f32x4.add(c, f32x4.mul(coefficient, v128.load(left, 32)));
      d = f32x4.add(d, f32x4.mul(coefficient, v128.load(left, 48)));
      left += ROW;
    }
    v128.store(column, a, 0);
    v128.store(column, b, 16);
    v128.store(column, c, 32);
    v128.store(column, d, 48);
  }
}
