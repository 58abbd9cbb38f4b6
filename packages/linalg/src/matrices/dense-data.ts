/** A dense matrix as plain data, row by row. A `Matrix` is one. */
export interface DenseData {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** Entry (i, j) is at `i * cols + j`. */
  readonly data: Float64Array;
}
