import { checkLength } from "../checks.js";
import { checkIndex } from "./check-index.js";
import { Matrix, type LinearMap, type MatrixLike } from "./matrix.js";
import {
  applyCompressed,
  checkCompressedRows,
  compressRows,
  transposeRows,
  type SparseData,
} from "./sparse-data.js";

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
    return new SparseMatrix(compressRows(Matrix.from(input, name)));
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
      for (const [j, value] of inColumnOrder([...row(i)])) {
        checkIndex("column", j, cols);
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
      indices: new Int32Array(indices),
      values: new Float64Array(values),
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
    checkIndex("row", i, this.rows);
    const row = new Float64Array(this.cols);
    this.#scatter(i, row, 0);
    return row;
  }

  column(j: number): Float64Array {
    checkIndex("column", j, this.cols);
    return this.transpose().row(j);
  }

  apply(x: ArrayLike<number>): Float64Array {
    checkLength("x", x, this.cols);
    return applyCompressed(this, x, new Float64Array(this.rows));
  }

  /** Aᵀ, computed once. */
  transpose(): SparseMatrix {
    return (this.#transposed ??= new SparseMatrix(transposeRows(this)));
  }

  toDense(): Matrix {
    const dense = new Matrix(this.rows, this.cols);
    for (let i = 0; i < this.rows; i++) this.#scatter(i, dense.data, i * this.cols);
    return dense;
  }

  #scatter(i: number, target: Float64Array, offset: number): void {
    const { starts, indices, values } = this;
    for (let at = starts[i]; at < starts[i + 1]; at++) target[offset + indices[at]] = values[at];
  }
}

type Entry = readonly [number, number];

/** One entry per column, rising. Most rows come that way already. */
function inColumnOrder(entries: Entry[]): Entry[] {
  if (entries.every((entry, at) => at === 0 || entries[at - 1][0] < entry[0])) return entries;
  const merged: [number, number][] = [];
  for (const entry of entries.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last?.[0] === entry[0]) last[1] += entry[1];
    else merged.push([entry[0], entry[1]]);
  }
  return merged;
}
