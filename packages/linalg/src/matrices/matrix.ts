import { applyRows } from "./apply-rows.js";
import { checkLength, checkNumber } from "../checks.js";
import { InputError } from "../input-error.js";
import { checkIndex } from "./check-index.js";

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

/** What converts to a {@link Matrix}: a list of rows, flat row-major data, or an ml-matrix. */
export type MatrixLike =
  | readonly ArrayLike<number>[]
  | { readonly rows: number; readonly cols: number; readonly data: ArrayLike<number> }
  | { readonly rows: number; readonly columns: number; to1DArray(): number[] };

/** The most entries in a dense matrix: 8 GiB of float64. */
const MAX_ENTRIES = 2 ** 30;

/** A dense matrix, row by row in one flat array. */
export class Matrix implements LinearMap {
  readonly rows: number;
  readonly cols: number;
  /** Entry (i, j) is at `i * cols + j`. */
  readonly data: Float64Array;

  /** Wraps `data` without copying it, or makes a matrix of zeros. */
  constructor(rows: number, cols: number, data?: Float64Array) {
    this.rows = checkNumber("rows", rows, { min: 0, integer: true });
    this.cols = checkNumber("cols", cols, { min: 0, integer: true });
    if (rows * cols > MAX_ENTRIES) {
      throw new InputError(
        `A dense ${rows}×${cols} matrix is past the limit of ${MAX_ENTRIES} entries. Use a smaller size.`,
      );
    }
    this.data = data ?? new Float64Array(rows * cols);
    if (this.data.length !== rows * cols) {
      checkLength(`The data of a ${rows}×${cols} matrix`, this.data, rows * cols);
    }
  }

  /**
   * Converts `input` and checks that it is rectangular and finite. Flat float64 data is shared,
   * not copied.
   * @param name - What errors call the input.
   */
  static from(input: MatrixLike, name = "matrix"): Matrix {
    const matrix = convert(input, name);
    if (!isAllFinite(matrix.data)) checkEntries(name, matrix.data, matrix.cols);
    return matrix;
  }

  /** The matrix whose entry (i, j) is `entry(i, j)`. */
  static generate(rows: number, cols: number, entry: (i: number, j: number) => number): Matrix {
    const matrix = new Matrix(rows, cols);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++) matrix.data[i * cols + j] = entry(i, j);
    }
    return matrix;
  }

  /** Entry (i, j). */
  get(i: number, j: number): number {
    return this.data[this.#offset(i, j)];
  }

  /** Overwrites entry (i, j). */
  set(i: number, j: number, value: number): void {
    this.data[this.#offset(i, j)] = value;
  }

  /** A view of row `i`: writing to it changes the matrix. */
  row(i: number): Float64Array {
    checkIndex("row", i, this.rows);
    return this.data.subarray(i * this.cols, (i + 1) * this.cols);
  }

  /** A view of each row. */
  toRows(): Float64Array[] {
    return Array.from({ length: this.rows }, (_, i) => this.row(i));
  }

  /** A copy of the given rows, in the given order. */
  selectRows(indices: ArrayLike<number>): Matrix {
    const selected = new Matrix(indices.length, this.cols);
    for (let i = 0; i < indices.length; i++) selected.row(i).set(this.row(indices[i]));
    return selected;
  }

  /** A copy of the given columns, in the given order. */
  selectColumns(indices: ArrayLike<number>): Matrix {
    const { rows, cols, data } = this;
    const count = indices.length;
    for (let j = 0; j < count; j++) checkIndex("column", indices[j], cols);
    const selected = new Float64Array(rows * count);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < count; j++) selected[i * count + j] = data[i * cols + indices[j]];
    }
    return new Matrix(rows, count, selected);
  }

  column(j: number): Float64Array {
    checkIndex("column", j, this.cols);
    const column = new Float64Array(this.rows);
    for (let i = 0; i < this.rows; i++) column[i] = this.data[i * this.cols + j];
    return column;
  }

  apply(x: ArrayLike<number>): Float64Array {
    checkLength("x", x, this.cols);
    return applyRows(this.data, this.rows, x instanceof Float64Array ? x : new Float64Array(x));
  }

  /** Aᵀ, as a copy. */
  transpose(): Matrix {
    const { rows, cols, data } = this;
    const transposed = new Matrix(cols, rows);
    const target = transposed.data;
    // Bands of rows keep both the reads and the writes in cache.
    for (let start = 0; start < rows; start += 16) {
      const end = Math.min(start + 16, rows);
      for (let j = 0; j < cols; j++) {
        for (let i = start; i < end; i++) target[j * rows + i] = data[i * cols + j];
      }
    }
    return transposed;
  }

  toDense(): Matrix {
    return this;
  }

  /** A copy as nested arrays. */
  toArray(): number[][] {
    return this.toRows().map((row) => Array.from(row));
  }

  #offset(i: number, j: number): number {
    checkIndex("row", i, this.rows);
    checkIndex("column", j, this.cols);
    return i * this.cols + j;
  }
}

/** An operand as a {@link Matrix}, since JavaScript lets callers pass any kind. */
export function denseOperand(operand: MatrixLike | LinearMap, name: string): Matrix {
  const isMap = typeof operand === "object" && operand !== null && "toDense" in operand;
  return isMap ? operand.toDense() : Matrix.from(operand, name);
}

/** 0 · x is NaN unless x is finite, so a sum with no branch in it can tell. */
function isAllFinite(data: Float64Array): boolean {
  let even = data.length % 2 ? 0 * data[data.length - 1] : 0;
  let odd = 0;
  for (let at = 1; at < data.length; at += 2) {
    even += 0 * data[at - 1];
    odd += 0 * data[at];
  }
  return even + odd === 0;
}

function checkEntries(name: string, data: ArrayLike<number>, cols: number): void {
  for (let at = 0; at < data.length; at++) {
    if (!Number.isFinite(data[at])) {
      checkNumber(`${name}[${Math.floor(at / cols)}][${at % cols}]`, data[at]);
    }
  }
}

function convert(input: MatrixLike, name: string): Matrix {
  if (input instanceof Matrix) return input;
  if (Array.isArray(input)) return fromRows(input as ArrayLike<number>[], name);
  if (typeof input === "object" && input !== null) {
    if ("to1DArray" in input) {
      return new Matrix(input.rows, input.columns, Float64Array.from(input.to1DArray()));
    }
    if ("data" in input) {
      const { rows, cols, data } = input;
      if (data instanceof Float64Array) return new Matrix(rows, cols, data);
      checkLength(`The data of ${name}`, data);
      checkEntries(name, data, cols);
      return new Matrix(rows, cols, new Float64Array(data));
    }
  }
  throw new InputError(`${name} must be a list of rows, a Matrix or an ml-matrix.`);
}

function fromRows(rows: readonly ArrayLike<number>[], name: string): Matrix {
  if (rows.length === 0) return new Matrix(0, 0);
  checkLength(`${name}[0]`, rows[0]);
  const matrix = new Matrix(rows.length, rows[0].length);
  for (const [i, row] of rows.entries()) {
    checkLength(`${name}[${i}], like the first row,`, row, matrix.cols);
    for (let j = 0; j < row.length; j++) {
      // A typed array would turn null into 0 and "1" into 1 without a word.
      if (typeof row[j] !== "number") checkNumber(`${name}[${i}][${j}]`, row[j]);
    }
    matrix.row(i).set(row);
  }
  return matrix;
}
