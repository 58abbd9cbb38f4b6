import { InputError } from "./input-error.js";
import { Matrix } from "./matrix.js";
import { SparseMatrix } from "./sparse-matrix.js";
import { addScaled, dot } from "./vector.js";

/** A B. */
export function multiply(a: Matrix | SparseMatrix, b: Matrix): Matrix {
  if (a.cols !== b.rows) {
    throw new InputError(
      `Cannot multiply ${a.rows}×${a.cols} by ${b.rows}×${b.cols}: the inner sizes must agree.`,
    );
  }
  if (!(a instanceof SparseMatrix)) return multiplyTransposed(a, b.transpose());
  const product = new Matrix(a.rows, b.cols);
  for (let i = 0; i < a.rows; i++) {
    for (const [k, value] of a.entries(i)) addScaled(product.row(i), value, b.row(k));
  }
  return product;
}

/** A Bᵀ: the dot product of each row of A with each row of B. */
export function multiplyTransposed(a: Matrix, b: Matrix): Matrix {
  const [rowsA, rowsB] = [a.toRows(), b.toRows()];
  return Matrix.generate(a.rows, b.rows, (i, j) => dot(rowsA[i], rowsB[j]));
}

/** A Aᵀ: the dot products of the rows of A with each other. */
export function gram(a: Matrix): Matrix {
  return multiplyTransposed(a, a);
}
