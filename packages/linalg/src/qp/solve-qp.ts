import type { QpResult, QpSolver, QuadraticProgram } from "./quadratic-program.js";
import { scs } from "./scs.js";

/** Options of {@link solveQp}. */
export interface QpOptions {
  /** {@link scs} with its defaults, by default. */
  readonly solver?: QpSolver;
}

/** Solves a convex quadratic program. A program with no solution is a status, not an error. */
export function solveQp(
  problem: QuadraticProgram,
  { solver = scs() }: QpOptions = {},
): Promise<QpResult> {
  return solver.solve(problem);
}
