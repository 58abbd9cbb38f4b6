import { cholesky } from "./cholesky.js";
import { InputError } from "./input-error.js";
import { Matrix, type MatrixLike } from "./matrix.js";
import { gram, multiply, multiplyTransposed } from "./multiply.js";
import { addScaled, largestMagnitude } from "./vector.js";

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
 * The smallest X among those that bring A X closest to B, for A of any size and rank.
 * It factors A Aᵀ, so singular values below about 10⁻⁶ of the largest count as zero.
 */
export function solveLeastNorm(a: MatrixLike, b: MatrixLike): LeastNormSolution {
  const [system, target] = [Matrix.from(a, "a"), Matrix.from(b, "b")];
  if (system.rows !== target.rows) {
    throw new InputError(`b must have ${system.rows} rows, like a, but has ${target.rows}.`);
  }
  const { rank, solve } = pseudoinverse(system);
  const solution = solve(target);
  const excess = (): Matrix => {
    const product = multiply(system, solution);
    addScaled(product.data, -1, target.data);
    return product;
  };
  // Refinement wins back the digits that squaring A lost.
  addScaled(solution.data, -1, solve(excess()).data);
  return { solution, rank, residual: largestMagnitude(excess().data) };
}

/** The map B ↦ A⁺ B, through A = C Q with orthonormal rows in Q. */
function pseudoinverse(a: Matrix): { rank: number; solve: (b: Matrix) => Matrix } {
  if (a.rows > a.cols) {
    // The columns have the smaller Gram matrix: Aᵀ = C Q gives A⁺ = (Cᵀ)⁺ Q.
    const columns = a.transpose();
    const basis = cholesky(gram(columns)).forward(columns);
    const { rank, solve } = pseudoinverse(multiplyTransposed(basis, columns));
    return { rank, solve: (b) => solve(multiply(basis, b)) };
  }
  const factor = cholesky(gram(a));
  const basis = factor.forward(a);
  const basisColumns = basis.transpose();
  const { rank } = factor;
  if (rank === a.rows) return { rank, solve: (b) => multiply(basisColumns, factor.forward(b)) };
  const coefficients = multiplyTransposed(basis, a);
  const normal = cholesky(gram(coefficients));
  const fit = (b: Matrix): Matrix => normal.backward(normal.forward(multiply(coefficients, b)));
  return { rank, solve: (b) => multiply(basisColumns, fit(b)) };
}
