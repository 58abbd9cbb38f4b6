import { checkLength, checkNumber } from "../checks.js";
import { InputError } from "../input-error.js";
import type { Matrix } from "./matrix.js";

/** A sparse matrix in compressed rows, as in scipy's `csr_matrix`. */
export interface SparseData {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** Row i holds the entries from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  /** The column of each entry, rising within a row. */
  readonly indices: Int32Array;
  /** The value of each entry. */
  readonly values: Float64Array;
}

/** The nonzero entries of a dense matrix. */
export function compressRows({ rows, cols, data }: Matrix): SparseData {
  let count = 0;
  for (let at = 0; at < data.length; at++) if (data[at] !== 0) count++;
  const starts = new Int32Array(rows + 1);
  const indices = new Int32Array(count);
  const values = new Float64Array(count);
  for (let i = 0, to = 0; i < rows; starts[++i] = to) {
    for (let j = 0; j < cols; j++) {
      if (data[i * cols + j] === 0) continue;
      indices[to] = j;
      values[to++] = data[i * cols + j];
    }
  }
  return { rows, cols, starts, indices, values };
}

/** Writes A x into `product`, and returns that. */
export function applyCompressed(
  { rows, starts, indices, values }: SparseData,
  x: ArrayLike<number>,
  product: Float64Array,
): Float64Array {
  for (let i = 0, at = 0; i < rows; i++) {
    let sum = 0;
    for (const end = starts[i + 1]; at < end; at++) sum += values[at] * x[indices[at]];
    product[i] = sum;
  }
  return product;
}

/** The compressed rows of the transpose. */
export function transposeRows({ rows, cols, starts, indices, values }: SparseData): SparseData {
  const transposed = {
    rows: cols,
    cols: rows,
    starts: new Int32Array(cols + 1),
    indices: new Int32Array(indices.length),
    values: new Float64Array(values.length),
  };
  for (let at = 0; at < indices.length; at++) transposed.starts[indices[at] + 1]++;
  for (let j = 0; j < cols; j++) transposed.starts[j + 1] += transposed.starts[j];
  const next = transposed.starts.slice();
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const to = next[indices[at]]++;
      transposed.indices[to] = i;
      transposed.values[to] = values[at];
    }
  }
  return transposed;
}

/** Throws unless the arrays describe a matrix. */
export function checkCompressedRows({ rows, cols, starts, indices, values }: SparseData): void {
  checkNumber("rows", rows, { min: 0, integer: true });
  checkNumber("cols", cols, { min: 0, integer: true });
  checkLength("starts", starts, rows + 1);
  checkLength("indices", indices, starts[rows]);
  checkLength("values", values, starts[rows]);
  let rising = 0;
  while (rising < rows && starts[rising] <= starts[rising + 1]) rising++;
  if (starts[0] !== 0 || rising < rows) {
    throw new InputError("The row starts of a sparse matrix must begin at 0 and never fall.");
  }
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i], previous = -1; at < starts[i + 1]; previous = indices[at++]) {
      if (indices[at] <= previous || indices[at] >= cols || !Number.isFinite(values[at])) {
        throw new InputError(
          `Row ${i} of a sparse matrix must hold finite values in rising columns below ${cols}.`,
        );
      }
    }
  }
}
