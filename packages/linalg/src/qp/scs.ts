import { checkNumber } from "../checks.js";
import type { QpSolver } from "./quadratic-program.js";

/** Options of {@link scs}. */
export interface ScsOptions {
  /** The absolute and relative tolerance of the residuals. 10⁻⁸ by default. */
  readonly tolerance?: number;
  /** The iterations after which the result is `inaccurate`. 100,000 by default. */
  readonly maxIterations?: number;
}

/** The Splitting Conic Solver, in WebAssembly. It is loaded by the first solve. */
export function scs({ tolerance = 1e-8, maxIterations = 100_000 }: ScsOptions = {}): QpSolver {
  checkNumber("tolerance", tolerance, { above: 0 });
  checkNumber("maxIterations", maxIterations, { min: 1, max: 2 ** 31 - 1, integer: true });
  return {
    name: "scs",
    async solve(problem) {
      const { runScs } = await import("./run-scs.js");
      return runScs(problem, { tolerance, maxIterations });
    },
  };
}
