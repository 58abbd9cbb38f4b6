import { createRandom, dot, LowRankMatrix, Matrix, norm, SparseMatrix } from "@spikehedron/linalg";
import { remember } from "../../network/remember.js";
import { splitResets } from "../../network/split-resets.js";
import type { Weights } from "../../network/weights.js";

/** The instant weights between neurons, as rest − inhibition. */
export interface InstantFeedback {
  /** α, which every neuron sends to every other. */
  readonly inhibition: number;
  /** What is left, with a diagonal of 0. */
  readonly rest?: Weights;
  /** The number of steps over which the rest has to be spread for its feedback to be stable. */
  readonly lagSteps: number;
}

const POWER_ITERATIONS = 30;
/** The shared inhibition must leave each neuron at least this share of its reset. */
const MIN_OWN_SHARE = 1e-6;

const feedbacks = new WeakMap<Weights, InstantFeedback>();

/** Finds the stiff part of the weights, once for each matrix. */
export function instantFeedback(weights: Weights): InstantFeedback {
  return remember(feedbacks, weights, () => {
    const { resets, between } = splitResets(weights);
    if (!between) return { inhibition: 0, lagSteps: 1 };
    const shared = -(between instanceof Matrix ? meanOffDiagonal(between) : between.offset);
    const isSeparable =
      shared > 0 && resets.every((reset) => shared < -reset * (1 - MIN_OWN_SHARE));
    const inhibition = isSeparable ? shared : 0;
    const rest = isSeparable ? addOffDiagonal(between, shared) : between;
    return {
      inhibition,
      rest,
      lagSteps: stableLag(
        rest,
        resets.map((reset) => -reset - inhibition),
      ),
    };
  });
}

function meanOffDiagonal({ rows, data }: Matrix): number {
  return data.reduce((a, b) => a + b) / (rows * (rows - 1));
}

function addOffDiagonal(weights: Weights, amount: number): Weights {
  const size = weights.rows;
  if (weights instanceof Matrix) {
    return Matrix.generate(size, size, (i, j) => (i === j ? 0 : weights.get(i, j) + amount));
  }
  const sparse = SparseMatrix.generate(size, size, (i) => [
    ...weights.sparse.entries(i),
    [i, -amount],
  ]);
  return new LowRankMatrix({ ...weights, sparse, offset: weights.offset + amount });
}

/**
 * If a step passes on the share f of the feedback, a mode with the eigenvalue λ of W / γ is
 * multiplied by 1 − f (1 − λ), which is smallest at 1 / f = |1 − λ|² / (1 − Re λ). The largest λ
 * comes from power iteration. Two rounds are averaged, since a complex pair makes the growth swing.
 */
function stableLag(weights: Weights, resets: Float64Array): number {
  const random = createRandom(0, "feedback");
  let vector: Float64Array = resets.map(() => 1 + random.normal());
  let [before, growth, real] = [0, norm(vector), 0];
  for (let round = 0; round < POWER_ITERATIONS && growth > 0; round++) {
    const next = weights.apply(vector).map((value, i) => value / resets[i] / growth);
    // Excitation that runs away is the network's own, and no lag would stop it.
    real = Math.min(0, dot(next, vector) / growth);
    [vector, before, growth] = [next, growth, norm(next)];
  }
  return (1 - 2 * real + before * growth) / (1 - real);
}
