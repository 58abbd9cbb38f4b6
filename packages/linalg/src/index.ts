/**
 * Matrices on flat typed arrays, seeded random streams, least-norm solves and quadratic programs.
 * @module
 */
export { cholesky, type Cholesky } from "./solvers/cholesky.js";
export { InputError, isInputError, type InputErrorOptions } from "./input-error.js";
export { largestRealEigenvalue } from "./eigenvalues/largest-real-eigenvalue.js";
export { LowRankMatrix, type LowRankParts } from "./matrices/low-rank-matrix.js";
export { Matrix, type LinearMap, type MatrixLike } from "./matrices/matrix.js";
export { gram, multiply, multiplyTransposed } from "./matrices/multiply.js";
export type { QpResult, QpSolver, QuadraticProgram } from "./qp/quadratic-program.js";
export type { ScsOptions } from "./qp/scs-options.js";
export { scs } from "./qp/scs.js";
export { solveQp, type QpOptions } from "./qp/solve-qp.js";
export { createRandom, deriveSeed, restoreRandom, type Random } from "./random.js";
export { solveLeastNorm, type LeastNormSolution } from "./solvers/solve-least-norm.js";
export {
  solveNonnegative,
  type NonnegativeOptions,
  type NonnegativeSolution,
} from "./solvers/solve-nonnegative.js";
export type { DenseData } from "./matrices/dense-data.js";
export type { SparseData } from "./matrices/sparse-data.js";
export { SparseMatrix } from "./matrices/sparse-matrix.js";
export { addScaled, dot, norm } from "./matrices/vector.js";
