import { EigenvalueDecomposition } from "ml-matrix";
import { checkSquare } from "./checks.js";
import { InputError } from "./input-error.js";
import { Matrix, type MatrixLike } from "./matrix.js";
import { largestMagnitude } from "./vector.js";

/** A = Vᵀ diag(values) V. */
export interface SymmetricEigen {
  /** The eigenvalues, rising. */
  readonly values: Float64Array;
  /** V: the unit eigenvector of each value, one a row. */
  readonly vectors: Matrix;
}

/** The eigenvalues and eigenvectors of a symmetric matrix. */
export function symmetricEigen(a: MatrixLike): SymmetricEigen {
  const matrix = Matrix.from(a, "a");
  checkSymmetric("a", matrix);
  if (matrix.rows === 0) return { values: new Float64Array(0), vectors: new Matrix(0, 0) };
  const eigen = new EigenvalueDecomposition(matrix.toArray(), { assumeSymmetric: true });
  return {
    values: Float64Array.from(eigen.realEigenvalues),
    vectors: Matrix.from(eigen.eigenvectorMatrix).transpose(),
  };
}

function checkSymmetric(name: string, matrix: Matrix): void {
  checkSquare(name, matrix);
  const { rows, data } = matrix;
  const tolerance = 1e-9 * largestMagnitude(data);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) {
      if (Math.abs(data[i * rows + j] - data[j * rows + i]) > tolerance) {
        throw new InputError(`${name} must be symmetric, but [${i}][${j}] is not [${j}][${i}].`);
      }
    }
  }
}
