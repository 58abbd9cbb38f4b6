/**
 * Matrices on flat typed arrays, seeded random streams, least-norm solves and quadratic programs.
 * @module
 */
export { cholesky, type Cholesky } from "./cholesky.js";
export { InputError } from "./input-error.js";
export { largestRealEigenvalue } from "./largest-real-eigenvalue.js";
export type { LinearMap } from "./linear-map.js";
export { LowRankMatrix, type LowRankParts } from "./low-rank-matrix.js";
export { Matrix, type MatrixLike } from "./matrix.js";
export { gram, multiply, multiplyTransposed } from "./multiply.js";
export type { QpResult, QpSolver, QuadraticProgram } from "./qp/quadratic-program.js";
export { scs, type ScsOptions } from "./qp/scs.js";
export { solveQp, type QpOptions } from "./qp/solve-qp.js";
export { createRandom, deriveSeed, restoreRandom, type Random } from "./random.js";
export { solveLeastNorm, type LeastNormSolution } from "./solve-least-norm.js";
export {
  solveNonnegative,
  type NonnegativeOptions,
  type NonnegativeSolution,
} from "./solve-nonnegative.js";
export type { SparseData } from "./sparse-data.js";
export { SparseMatrix } from "./sparse-matrix.js";
export { addScaled, dot, norm } from "./vector.js";
