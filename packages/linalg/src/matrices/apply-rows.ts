/**
 * A x, for A in flat rows. Four rows at a time share each load of x and keep four sums in flight.
 * Copying A into WebAssembly would take as long as this does.
 */
export function applyRows(data: Float64Array, rows: number, x: Float64Array): Float64Array {
  const cols = x.length;
  const product = new Float64Array(rows);
  let i = 0;
  for (; i + 4 <= rows; i += 4) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    for (let j = 0, at = i * cols; j < cols; j++, at++) {
      const value = x[j];
      sum0 += data[at] * value;
      sum1 += data[at + cols] * value;
      sum2 += data[at + 2 * cols] * value;
      sum3 += data[at + 3 * cols] * value;
    }
    product[i] = sum0;
    product[i + 1] = sum1;
    product[i + 2] = sum2;
    product[i + 3] = sum3;
  }
  for (; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < cols; j++) sum += data[i * cols + j] * x[j];
    product[i] = sum;
  }
  return product;
}
