import type { QpResult, QpSolver, QuadraticProgram } from "./quadratic-program.js";
import { scs } from "./scs.js";

/** Options of {@link solveQp}. */
export interface QpOptions {
  /** {@link scs} with its defaults, by default. */
  readonly solver?: QpSolver;
}

/**
 * Solves a convex quadratic program. A program with no solution is a status, not an error.
 * @example
 * ```ts
 * import { solveQp } from "@spikehedron/linalg";
 *
 * // Minimize ½ |x|² with x₀ + x₁ = 2 and x₀ ≤ 0.5.
 * const { status, x } = await solveQp({
 *   P: [[1, 0], [0, 1]],
 *   q: [0, 0],
 *   A: [[1, 1], [1, 0]],
 *   l: [2, -Infinity],
 *   u: [2, 0.5],
 * });
 * console.log(status, x[0].toFixed(2), x[1].toFixed(2)); // → solved 0.50 1.50
 * ```
 */
export function solveQp(
  problem: QuadraticProgram,
  { solver = scs() }: QpOptions = {},
): Promise<QpResult> {
  return solver.solve(problem);
}
