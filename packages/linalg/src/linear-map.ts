import { InputError } from "./input-error.js";
import type { Matrix } from "./matrix.js";

/** A matrix A in any storage: dense, sparse or low-rank. */
export interface LinearMap {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** A x. */
  apply(x: ArrayLike<number>): Float64Array;
  /** A copy of column `j`. */
  column(j: number): Float64Array;
  /** Every entry of A. A dense matrix returns itself. */
  toDense(): Matrix;
}

/** Throws unless `index` is one of `count` rows or columns. */
export function checkIndex(axis: "row" | "column", index: number, count: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= count) {
    throw new InputError(`There is no ${axis} ${index}: the ${axis}s run from 0 to ${count - 1}.`);
  }
}
