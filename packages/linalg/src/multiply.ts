import { InputError } from "./input-error.js";
import { chooseKernels } from "./kernels/choose-kernels.js";
import { View } from "./kernels/view.js";
import { Matrix } from "./matrix.js";
import { SparseMatrix } from "./sparse-matrix.js";
import { addScaled } from "./vector.js";

/** A B. */
export function multiply(a: Matrix | SparseMatrix, b: Matrix): Matrix {
  if (a.cols !== b.rows) {
    throw new InputError(
      `Cannot multiply ${a.rows}×${a.cols} by ${b.rows}×${b.cols}: the inner sizes must agree.`,
    );
  }
  if (!(a instanceof SparseMatrix)) return rowProducts(View.of(a), View.of(b).transposed());
  const product = new Matrix(a.rows, b.cols);
  const rowsB = b.toRows();
  for (const [i, row] of product.toRows().entries()) {
    for (let at = a.starts[i]; at < a.starts[i + 1]; at++) {
      addScaled(row, a.values[at], rowsB[a.indices[at]]);
    }
  }
  return product;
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
