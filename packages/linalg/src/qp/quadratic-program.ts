import type { MatrixLike } from "../matrices/matrix.js";
import type { SparseData } from "../matrices/sparse-data.js";

/** Minimize ½ xᵀ P x + qᵀ x subject to l ≤ A x ≤ u, as in OSQP. */
export interface QuadraticProgram {
  /** n×n and positive semidefinite: the whole symmetric matrix, or its upper triangle. */
  readonly P: MatrixLike | SparseData;
  /** n entries. */
  readonly q: ArrayLike<number>;
  /** m×n: one constraint per row. */
  readonly A: MatrixLike | SparseData;
  /** m lower bounds. −Infinity stands for none, as does −10²⁰ or less. */
  readonly l: ArrayLike<number>;
  /** m upper bounds. Infinity, or 10²⁰ or more, stands for none. One equal to `l` makes an equality. */
  readonly u: ArrayLike<number>;
}

/** The answer to a {@link QuadraticProgram}, with the evidence for it. */
export interface QpResult {
  /**
   * - `solved`: x is optimal, within the solver's tolerance.
   * - `infeasible`: no x meets the constraints.
   * - `unbounded`: the objective falls without end.
   * - `inaccurate`: none of these could be confirmed. The residuals say how far x is from optimal.
   */
  readonly status: "solved" | "infeasible" | "unbounded" | "inaccurate";
  /** The minimizer, or zeros if the program is infeasible or unbounded. */
  readonly x: Float64Array;
  /** y, with P x + q + Aᵀ y = 0: positive at an upper bound and negative at a lower one. */
  readonly duals: Float64Array;
  /** ½ xᵀ P x + qᵀ x. Infinity if infeasible, and −Infinity if unbounded. */
  readonly objective: number;
  /** The largest amount by which A x breaks a bound. */
  readonly primalResidual: number;
  /** The largest absolute entry of P x + q + Aᵀ y. */
  readonly dualResidual: number;
  /** The solver's iterations. */
  readonly iterations: number;
}

/** A method for quadratic programs. */
export interface QpSolver {
  /** What reports call it. */
  readonly name: string;
  /** Solves one problem. */
  solve(problem: QuadraticProgram): Promise<QpResult>;
}
