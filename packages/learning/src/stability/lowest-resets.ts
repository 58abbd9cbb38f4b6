import type { Placement } from "@spikehedron/geometry";
import { createRandom, largestRealEigenvalue, type LowRankMatrix } from "@spikehedron/linalg";
import { sumOver } from "../activity.js";
import type { Coupling } from "../wiring/coupling.js";

/** The multiplications to spend: a fixed number, or else a share of what learning took. */
const BUDGET = { least: 3e7, share: 0.04 };

/** A copy of the active neurons' factors halves the work, but is not worth more memory than this. */
const MOST_COPIED = 2 ** 22;

/**
 * γ_lo of each pattern: the largest real part among the eigenvalues of W_AA, with no diagonal and
 * with each column's mean taken out. Where many neurons are active it is costly, and hardly differs
 * between patterns. So they are taken in a random order until the budget is spent.
 * @returns −Infinity for the patterns that were left out, and if any were, how many were not.
 */
export function lowestResets(
  { active, polytope }: Placement,
  coupling: Coupling,
): { lows: number[]; sampled?: number } {
  const weights = coupling.weights(0, 0);
  const { rows: size, cols: rank } = weights.left;
  let budget = Math.max(BUDGET.least, BUDGET.share * rank * size * active.length);
  const lows = active.map(() => -Infinity);
  const order = createRandom(0, "window").sample(active.length, active.length);
  const shared = order.filter((pattern) => active[pattern].length > 1);
  const spread = new Float64Array(size);
  for (const [done, pattern] of shared.entries()) {
    if (budget <= 0) return { lows, sampled: done + active.length - shared.length };
    const neurons = active[pattern];
    // α holds the total rate, so the uniform mode is moved out of the way, far to the left.
    const uniformMode = (-10 * sumOver(polytope.thresholds, neurons)) / neurons.length;
    const perStep = neurons.length * (2 * rank + weights.sparse.values.length / size);
    const apply = weightsAmong(weights, neurons, spread);
    let steps = 0;
    lows[pattern] = largestRealEigenvalue((x) => {
      budget -= perStep + 4 * neurons.length * ++steps;
      const inputs = apply(x);
      const shift = uniformMode * mean(x) - mean(inputs);
      for (let at = 0; at < inputs.length; at++) inputs[at] += shift;
      return inputs;
    }, neurons.length);
    budget -= 30 * steps ** 3;
  }
  return { lows };
}

/**
 * x ↦ W_AA x.
 * @param spread - N zeros to work in.
 */
function weightsAmong(
  weights: LowRankMatrix,
  neurons: readonly number[],
  spread: Float64Array,
): (x: Float64Array) => Float64Array {
  const { left, right, sparse } = weights;
  const { starts, indices, values } = sparse;
  const count = neurons.length;
  const own =
    count * left.cols <= MOST_COPIED
      ? { left: left.selectRows(neurons), right: right.selectColumns(neurons) }
      : undefined;
  return (x) => {
    for (let at = 0; at < count; at++) spread[neurons[at]] = x[at];
    const all = own ? undefined : left.apply(right.apply(spread));
    const inputs = own ? own.left.apply(own.right.apply(x)) : new Float64Array(count);
    for (let at = 0; at < count; at++) {
      const i = neurons[at];
      if (all) inputs[at] = all[i];
      for (let k = starts[i]; k < starts[i + 1]; k++) inputs[at] += values[k] * spread[indices[k]];
    }
    for (let at = 0; at < count; at++) spread[neurons[at]] = 0;
    return inputs;
  };
}

function mean(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum / values.length;
}
