import { SingularValueDecomposition } from "ml-matrix";
import { InputError } from "../input-error.js";
import { Matrix, type MatrixLike } from "../matrices/matrix.js";
import { multiply } from "../matrices/multiply.js";
import { addScaled, largestMagnitude } from "../matrices/vector.js";

/** The answer of {@link solveLeastNorm}. */
export interface LeastNormSolution {
  /** X = A⁺ B. */
  readonly solution: Matrix;
  /** The rank of A. */
  readonly rank: number;
  /** The largest absolute entry of A X − B: zero, but for rounding, if an exact solution exists. */
  readonly residual: number;
}

/**
 * The smallest X among those that bring A X closest to B, for A of any size and rank. It takes the
 * singular value decomposition, in which values within rounding of zero count as zero.
 * @example
 * ```ts
 * import { Matrix, solveLeastNorm } from "@spikehedron/linalg";
 *
 * const { solution } = solveLeastNorm(Matrix.from([[1, 1]]), [[2]]);
 * console.log(solution.get(0, 0).toFixed(2), solution.get(1, 0).toFixed(2)); // → 1.00 1.00
 * ```
 */
export function solveLeastNorm(a: MatrixLike, b: MatrixLike): LeastNormSolution {
  const [system, target] = [Matrix.from(a, "a"), Matrix.from(b, "b")];
  if (system.rows !== target.rows) {
    throw new InputError(`b must have ${system.rows} rows, like a, but has ${target.rows}.`);
  }
  const { inverse, rank } = pseudoinverse(system);
  const solution = multiply(inverse, target);
  const excess = multiply(system, solution);
  addScaled(excess.data, -1, target.data);
  return { solution, rank, residual: largestMagnitude(excess.data) };
}

/** A⁺ = V Σ⁺ Uᵀ, from A = U Σ Vᵀ. */
function pseudoinverse(a: Matrix): { inverse: Matrix; rank: number } {
  if (a.data.length === 0) return { inverse: new Matrix(a.cols, a.rows), rank: 0 };
  const svd = new SingularValueDecomposition(a.toArray(), { autoTranspose: true });
  const { rank, diagonal: values, leftSingularVectors: u, rightSingularVectors: v } = svd;
  const inverse = multiply(
    Matrix.generate(a.cols, rank, (i, k) => v.get(i, k) / values[k]),
    Matrix.generate(rank, a.rows, (k, j) => u.get(j, k)),
  );
  return { inverse, rank };
}
