import { checkNumber } from "../checks.js";
import type { QpSolver } from "./quadratic-program.js";
import type { ScsOptions } from "./scs-options.js";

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
