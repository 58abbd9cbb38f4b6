import type { Matrix } from "../matrices/matrix.js";

/** A window on a flat array. Entry (i, j) is at `offset + i * rowStep + j * colStep`. */
export class View {
  readonly data: Float64Array;
  readonly offset: number;
  readonly rows: number;
  readonly cols: number;
  readonly rowStep: number;
  readonly colStep: number;

  constructor(
    data: Float64Array,
    offset: number,
    rows: number,
    cols: number,
    rowStep: number,
    colStep: number,
  ) {
    this.data = data;
    this.offset = offset;
    this.rows = rows;
    this.cols = cols;
    this.rowStep = rowStep;
    this.colStep = colStep;
  }

  /** The whole of a matrix. */
  static of({ data, rows, cols }: Matrix): View {
    return new View(data, 0, rows, cols, cols, 1);
  }

  /** Where entry (i, j) is in the data. */
  at(i: number, j: number): number {
    return this.offset + i * this.rowStep + j * this.colStep;
  }

  /** The block that starts at (i, j), cut off at the edges. */
  block(i: number, j: number, rows = this.rows, cols = this.cols): View {
    const height = Math.min(rows, this.rows - i);
    const width = Math.min(cols, this.cols - j);
    return new View(this.data, this.at(i, j), height, width, this.rowStep, this.colStep);
  }

  /** With rows and columns exchanged. */
  transposed(): View {
    return new View(this.data, this.offset, this.cols, this.rows, this.colStep, this.rowStep);
  }

  /** With the last column first. */
  mirrored(): View {
    const { data, rows, cols, rowStep, colStep } = this;
    return new View(data, this.at(0, cols - 1), rows, cols, rowStep, -colStep);
  }

  /** Overwrites the entries with those of a view of the same size. */
  copyFrom(source: View): void {
    const { rows, cols } = source;
    const longest = (a: number, b: number): number => Math.max(Math.abs(a), Math.abs(b));
    // The inner loop takes the shorter steps, which are kinder to the cache.
    if (longest(this.colStep, source.colStep) > longest(this.rowStep, source.rowStep)) {
      this.transposed().copyFrom(source.transposed());
      return;
    }
    if (this.colStep === 1 && source.colStep === 1 && cols >= 32) {
      for (let i = 0; i < rows; i++) {
        const start = source.at(i, 0);
        this.data.set(source.data.subarray(start, start + cols), this.at(i, 0));
      }
      return;
    }
    let i = 0;
    for (; i + 4 <= rows; i += 4) copyFourRows(this, source, i);
    for (; i < rows; i++) copyRow(this, source, i);
  }
}

/** In a transposing copy, four rows at a time share each cache line on the strided side. */
function copyFourRows(target: View, source: View, i: number): void {
  const { data: output, rowStep: down, colStep: across } = target;
  const { data: input, rowStep, colStep, cols } = source;
  let to = target.at(i, 0);
  for (let j = 0, from = source.at(i, 0); j < cols; j++, to += across, from += colStep) {
    output[to] = input[from];
    output[to + down] = input[from + rowStep];
    output[to + 2 * down] = input[from + 2 * rowStep];
    output[to + 3 * down] = input[from + 3 * rowStep];
  }
}

function copyRow(target: View, source: View, i: number): void {
  const { data: output, colStep: across } = target;
  const { data: input, colStep, cols } = source;
  let to = target.at(i, 0);
  for (let j = 0, from = source.at(i, 0); j < cols; j++, to += across, from += colStep) {
    output[to] = input[from];
  }
}
