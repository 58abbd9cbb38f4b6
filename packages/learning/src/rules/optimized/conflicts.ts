import { blame, type Placement, type Problem } from "@spikehedron/geometry";
import type { LowRankMatrix, Matrix } from "@spikehedron/linalg";
import { asLowRank } from "../../as-low-rank.js";
import { decode } from "../../stability/decoding.js";
import { leastNorm } from "./least-norm.js";
import { withoutCancellation } from "./without-cancellation.js";

/** Small enough that only patterns in conflict keep a residual, and large enough to be stable. */
const BEST_EFFORT_RIDGE = 1e-5;

/** The residual below which D H = X counts as met. */
export const EXACT_RESIDUAL = 1e-4;

/** The optimized rule's decoders, and the patterns that keep them from being exact. */
export function solveExactly(placement: Placement): {
  decoders: Matrix | LowRankMatrix;
  problems: Problem[];
} {
  if (placement.decoders) return { decoders: placement.decoders, problems: [] };
  const { decoders, isFreeOfSelf } = leastNorm(placement);
  // With independent activities, D H = X holds by construction.
  const isIndependent = decoders.right.rows === new Set(placement.firstCopies).size;
  if (isFreeOfSelf && (isIndependent || patternsAtFault(placement, decoders).length === 0)) {
    return { decoders, problems: [] };
  }
  const fit = withoutCancellation(placement, leastNorm(placement, BEST_EFFORT_RIDGE).decoders);
  return { decoders: fit, problems: explain(placement, patternsAtFault(placement, fit, 0)) };
}

/** The patterns that a least-squares fit misses by the most. */
export function patternsAtFault(
  placement: Placement,
  decoders: Matrix | LowRankMatrix,
  tolerance = EXACT_RESIDUAL,
): number[] {
  const { residuals } = decode(placement, asLowRank(decoders));
  const cutoff = residuals.reduce((most, residual) => Math.max(most, residual / 10), tolerance);
  return [...residuals.keys()].filter((pattern) => residuals[pattern] > cutoff);
}

function explain({ patterns }: Placement, atFault: readonly number[]): Problem[] {
  const problems: Problem[] = [];
  const unexplained = new Set(atFault);
  const rows = patterns.toRows();
  atFault.forEach((a, i) => {
    for (const b of atFault.slice(i + 1)) {
      const entry = onlyDifference(rows[a], rows[b]);
      if (entry < 0) continue;
      const explanation =
        `they differ only in entry ${entry}. Without self-connections that entry must follow ` +
        `from the others, which are equal. Drop one of the two, or use another shape.`;
      problems.push(blame("one-apart", [a, b], explanation));
      unexplained.delete(a);
      unexplained.delete(b);
    }
  });
  const explanation =
    "they cannot be stored together, because some entry does not follow linearly from the rest. " +
    "Drop some of them, use another shape, or ask for a best-effort fit.";
  if (unexplained.size > 0) problems.push(blame("conflict", [...unexplained], explanation));
  return problems;
}

/** The one entry in which two patterns differ, or −1. */
function onlyDifference(a: Float64Array, b: Float64Array): number {
  let found = -1;
  for (let k = 0; k < a.length; k++) {
    if (a[k] === b[k]) continue;
    if (found >= 0) return -1;
    found = k;
  }
  return found;
}
