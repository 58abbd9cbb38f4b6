import { InputError } from "../input-error.js";
import { chooseKernels } from "../kernels/choose-kernels.js";
import { View } from "../kernels/view.js";
import { denseOperand, Matrix } from "./matrix.js";
import { applyCompressed } from "./sparse-data.js";
import { SparseMatrix } from "./sparse-matrix.js";

/** The rows that share one pass over a dense matrix. */
const BATCH = 256;

/** A B. */
export function multiply(a: Matrix | SparseMatrix, b: Matrix): Matrix {
  if (!(a instanceof SparseMatrix)) a = denseOperand(a, "a");
  b = denseOperand(b, "b");
  if (a.cols !== b.rows) {
    throw new InputError(
      `Cannot multiply ${a.rows}×${a.cols} by ${b.rows}×${b.cols}: the inner sizes must agree.`,
    );
  }
  if (a instanceof SparseMatrix && !paysToExpand(a, b.cols)) return multiplySparse(a, b);
  return rowProducts(View.of(a.toDense()), View.of(b).transposed());
}

/** A Bᵀ: the dot product of each row of A with each row of B. */
export function multiplyTransposed(a: Matrix, b: Matrix): Matrix {
  [a, b] = [denseOperand(a, "a"), denseOperand(b, "b")];
  if (a.cols !== b.cols) {
    throw new InputError(
      `Cannot multiply ${a.rows}×${a.cols} by the transpose of ${b.rows}×${b.cols}: the rows must be equally long.`,
    );
  }
  return rowProducts(View.of(a), View.of(b));
}

/** A Aᵀ: the dot products of the rows of A with each other. It is exactly symmetric. */
export function gram(a: Matrix): Matrix {
  return amongRows(denseOperand(a, "a"), "addProducts");
}

/** {@link gram} for rows of zeros and ones that are packed into 32-bit integers. */
export function gramOfBits(words: Matrix): Matrix {
  return amongRows(words, "addSharedBits");
}

function amongRows(a: Matrix, kernel: "addProducts" | "addSharedBits"): Matrix {
  const view = View.of(a);
  const product = new Matrix(a.rows, a.rows);
  chooseKernels(a.rows * a.rows * a.cols)[kernel](View.of(product), 1, view, view, true);
  const { rows, data } = product;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) data[j * rows + i] = data[i * rows + j];
  }
  return product;
}

/** A x for each row x of a matrix, in turn. Each product may overwrite the one before. */
export function* applyToRows(a: SparseMatrix, matrix: Matrix): Generator<Float64Array, void, void> {
  const rows = denseOperand(matrix, "matrix").toRows();
  if (!paysToExpand(a, rows.length)) {
    const product = new Float64Array(a.rows);
    for (const row of rows) yield applyCompressed(a, row, product);
    return;
  }
  const dense = a.toDense();
  for (let start = 0; start < rows.length; start += BATCH) {
    yield* multiplyTransposed(Matrix.from(rows.slice(start, start + BATCH)), dense).toRows();
  }
}

function rowProducts(a: View, b: View): Matrix {
  const product = new Matrix(a.rows, b.rows);
  chooseKernels(a.rows * b.rows * a.cols).addProducts(View.of(product), 1, a, b);
  return product;
}

/** The dense kernel is about eight times as fast for each entry, once B is wide enough to share it. */
function paysToExpand(a: SparseMatrix, width: number): boolean {
  return width >= 8 && a.cols >= 16 && 8 * a.values.length > a.rows * a.cols;
}

function multiplySparse(
  { rows, starts, indices, values }: SparseMatrix,
  { cols, data }: Matrix,
): Matrix {
  const product = new Matrix(rows, cols);
  // Fresh memory that is read before it is written costs two page faults, not one.
  const sums = product.data.fill(0);
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const value = values[at];
      const from = indices[at] * cols;
      for (let j = 0; j < cols; j++) sums[i * cols + j] += value * data[from + j];
    }
  }
  return product;
}
