import { Matrix, type MatrixLike, type QpSolver } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { solveExactly } from "./conflicts.js";
import { solveWithinLimits } from "./limits.js";
import type { Rule } from "../../rule.js";

/** Options of {@link optimized}. */
export interface OptimizedOptions {
  /** Keeps every |D| at or below this. */
  readonly maxWeight?: number;
  /**
   * 0 where a connection is not allowed: either N × N, on W = E D with the receiving neuron as the
   * row, or K × N, on D. The reset and the uniform inhibition stay.
   */
  readonly mask?: MatrixLike;
  /** Fits patterns that cannot all be stored as closely as it can, in place of refusing them. */
  readonly bestEffort?: boolean;
  /** Solves the quadratic programs that `maxWeight` and `mask` need. SCS by default. */
  readonly solver?: QpSolver;
}

/**
 * The least-norm D with D H = X and no self-connections: the rule that holds the most patterns.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { optimized } from "@spikehedron/learning";
 * import { store } from "@spikehedron/memory";
 *
 * const patterns = randomPatterns(cube(), { count: 4, length: 30 });
 * const memory = await store(patterns, { rule: optimized({ maxWeight: 0.2 }) });
 * console.log(memory.recall(patterns.row(1)).match); // → 1
 * ```
 */
export function optimized(options: OptimizedOptions = {}): Rule {
  const { maxWeight, bestEffort = false, solver } = options;
  const mask = options.mask === undefined ? undefined : copyOf(Matrix.from(options.mask, "mask"));
  if (maxWeight !== undefined) checkNumber("maxWeight", maxWeight, { above: 0 });
  const notes = [
    maxWeight !== undefined && `max weight ${maxWeight}`,
    mask !== undefined && "masked",
    bestEffort && "best effort",
  ].filter(Boolean);
  return {
    name: notes.length > 0 ? `optimized (${notes.join(", ")})` : "optimized",
    options: { maxWeight, mask, bestEffort: bestEffort || undefined },
    bestEffort,
    async solve(placement) {
      const free = solveExactly(placement);
      const isLimited = maxWeight !== undefined || mask !== undefined;
      if (!isLimited || (free.problems.length > 0 && !bestEffort)) return free;
      const limited = await solveWithinLimits(placement, free.decoders.toDense(), {
        maxWeight,
        mask,
        solver,
      });
      return free.problems.length > 0 ? { ...limited, problems: free.problems } : limited;
    },
  };
}

function copyOf({ rows, cols, data }: Matrix): Matrix {
  return new Matrix(rows, cols, data.slice());
}
