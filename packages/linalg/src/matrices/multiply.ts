import { InputError } from "../input-error.js";
import { chooseKernels } from "../kernels/choose-kernels.js";
import { View } from "../kernels/view.js";
import { Matrix } from "./matrix.js";
import { SparseMatrix } from "./sparse-matrix.js";

/** A B. */
export function multiply(a: Matrix | SparseMatrix, b: Matrix): Matrix {
  if (a.cols !== b.rows) {
    throw new InputError(
      `Cannot multiply ${a.rows}×${a.cols} by ${b.rows}×${b.cols}: the inner sizes must agree.`,
    );
  }
  if (a instanceof SparseMatrix && !paysToExpand(a, b)) return multiplySparse(a, b);
  return rowProducts(View.of(a.toDense()), View.of(b).transposed());
}

/** A Bᵀ: the dot product of each row of A with each row of B. */
export function multiplyTransposed(a: Matrix, b: Matrix): Matrix {
  if (a.cols !== b.cols) {
    throw new InputError(
      `Cannot multiply ${a.rows}×${a.cols} by the transpose of ${b.rows}×${b.cols}: the rows must be equally long.`,
    );
  }
  return rowProducts(View.of(a), View.of(b));
}

/** A Aᵀ: the dot products of the rows of A with each other. It is exactly symmetric. */
export function gram(a: Matrix): Matrix {
  const product = rowProducts(View.of(a), View.of(a), true);
  const { rows, data } = product;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) data[j * rows + i] = data[i * rows + j];
  }
  return product;
}

function rowProducts(a: View, b: View, lowerOnly = false): Matrix {
  const product = new Matrix(a.rows, b.rows);
  chooseKernels(a.rows * b.rows * a.cols).addProducts(View.of(product), 1, a, b, lowerOnly);
  return product;
}

/** The dense kernel is about eight times as fast for each entry, once B is wide enough to share it. */
function paysToExpand(a: SparseMatrix, b: Matrix): boolean {
  return b.cols >= 8 && a.cols >= 16 && 8 * a.values.length > a.rows * a.cols;
}

function multiplySparse(
  { rows, starts, indices, values }: SparseMatrix,
  { cols, data }: Matrix,
): Matrix {
  const product = new Matrix(rows, cols);
  const sums = product.data;
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const value = values[at];
      const from = indices[at] * cols;
      for (let j = 0; j < cols; j++) sums[i * cols + j] += value * data[from + j];
    }
  }
  return product;
}
