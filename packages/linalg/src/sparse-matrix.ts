import { checkLength, checkNumber } from "./checks.js";
import { InputError } from "./input-error.js";
import { checkIndex, type LinearMap } from "./linear-map.js";
import { Matrix, type MatrixLike } from "./matrix.js";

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

/** A matrix that stores only its nonzero entries. */
export class SparseMatrix implements LinearMap, SparseData {
  readonly rows: number;
  readonly cols: number;
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
  #transposed: SparseMatrix | undefined;

  /** Checks compressed rows, and wraps them without copying. */
  constructor(data: SparseData) {
    checkCompressedRows(data);
    this.rows = data.rows;
    this.cols = data.cols;
    this.starts = data.starts;
    this.indices = data.indices;
    this.values = data.values;
  }

  /**
   * The nonzero entries of `input`.
   * @param name - What errors call the input.
   */
  static from(input: MatrixLike | SparseData, name = "matrix"): SparseMatrix {
    if (input instanceof SparseMatrix) return input;
    if (typeof input === "object" && input !== null && "starts" in input) {
      return new SparseMatrix(input);
    }
    const dense = Matrix.from(input, name);
    return SparseMatrix.generate(dense.rows, dense.cols, (i) => dense.row(i).entries());
  }

  /** The matrix whose row i holds the [column, value] pairs of `row(i)`. Repeats add up. */
  static generate(
    rows: number,
    cols: number,
    row: (i: number) => Iterable<readonly [number, number]>,
  ): SparseMatrix {
    const starts = new Int32Array(rows + 1);
    const indices: number[] = [];
    const values: number[] = [];
    for (let i = 0; i < rows; i++) {
      const sums = new Map<number, number>();
      for (const [j, value] of row(i)) if (value !== 0) sums.set(j, (sums.get(j) ?? 0) + value);
      for (const [j, value] of [...sums].sort(([a], [b]) => a - b)) {
        if (value === 0) continue;
        indices.push(j);
        values.push(value);
      }
      starts[i + 1] = indices.length;
    }
    return new SparseMatrix({
      rows,
      cols,
      starts,
      indices: Int32Array.from(indices),
      values: Float64Array.from(values),
    });
  }

  /** The [column, value] pairs of row `i`. */
  entries(i: number): [number, number][] {
    checkIndex("row", i, this.rows);
    const pairs: [number, number][] = [];
    for (let at = this.starts[i]; at < this.starts[i + 1]; at++) {
      pairs.push([this.indices[at], this.values[at]]);
    }
    return pairs;
  }

  /** A dense copy of row `i`. */
  row(i: number): Float64Array {
    const row = new Float64Array(this.cols);
    for (const [j, value] of this.entries(i)) row[j] = value;
    return row;
  }

  column(j: number): Float64Array {
    checkIndex("column", j, this.cols);
    return this.transpose().row(j);
  }

  apply(x: ArrayLike<number>): Float64Array {
    checkLength("x", x, this.cols);
    const { starts, indices, values } = this;
    const product = new Float64Array(this.rows);
    for (let i = 0; i < this.rows; i++) {
      let sum = 0;
      for (let at = starts[i]; at < starts[i + 1]; at++) sum += values[at] * x[indices[at]];
      product[i] = sum;
    }
    return product;
  }

  /** Aᵀ, computed once. */
  transpose(): SparseMatrix {
    return (this.#transposed ??= new SparseMatrix(transposeRows(this)));
  }

  toDense(): Matrix {
    const dense = new Matrix(this.rows, this.cols);
    for (let i = 0; i < this.rows; i++) dense.row(i).set(this.row(i));
    return dense;
  }
}

function transposeRows({ rows, cols, starts, indices, values }: SparseData): SparseData {
  const transposed = {
    rows: cols,
    cols: rows,
    starts: new Int32Array(cols + 1),
    indices: new Int32Array(indices.length),
    values: new Float64Array(values.length),
  };
  for (const j of indices) transposed.starts[j + 1]++;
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

function checkCompressedRows({ rows, cols, starts, indices, values }: SparseData): void {
  checkNumber("rows", rows, { min: 0, integer: true });
  checkNumber("cols", cols, { min: 0, integer: true });
  checkLength("starts", starts, rows + 1);
  checkLength("indices", indices, starts[rows]);
  checkLength("values", values, starts[rows]);
  if (starts[0] !== 0 || starts.some((start, i) => i > 0 && start < starts[i - 1])) {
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
