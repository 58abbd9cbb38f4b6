import { createRandom, LowRankMatrix, Matrix, norm, SparseMatrix } from "@spikehedron/linalg";
import { remember } from "../../network/remember.js";
import { splitResets } from "../../network/split-resets.js";
import type { Weights } from "../../network/weights.js";

/** The instant weights between neurons, as rest − inhibition. */
export interface InstantFeedback {
  /** α, which every neuron sends to every other. */
  readonly inhibition: number;
  /** What is left, with a diagonal of 0. */
  readonly rest?: Weights;
  /** The most by which the rest multiplies a change of the rates: the spectral radius of W / γ. */
  readonly loopGain: number;
}

const POWER_ITERATIONS = 30;
/** The shared inhibition must leave each neuron at least this share of its reset. */
const MIN_OWN_SHARE = 1e-6;

const feedbacks = new WeakMap<Weights, InstantFeedback>();

/** Finds the stiff part of the weights, once for each matrix. */
export function instantFeedback(weights: Weights): InstantFeedback {
  return remember(feedbacks, weights, () => {
    const { resets, between } = splitResets(weights);
    if (!between) return { inhibition: 0, loopGain: 0 };
    const shared = -(between instanceof Matrix ? meanOffDiagonal(between) : between.offset);
    const isSeparable =
      shared > 0 && resets.every((reset) => shared < -reset * (1 - MIN_OWN_SHARE));
    const inhibition = isSeparable ? shared : 0;
    const rest = isSeparable ? addOffDiagonal(between, shared) : between;
    return {
      inhibition,
      rest,
      loopGain: spectralRadius(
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

/** By power iteration. Two rounds are averaged, since a complex pair makes the growth swing. */
function spectralRadius(weights: Weights, resets: Float64Array): number {
  const random = createRandom(0, "loop gain");
  let vector: Float64Array = resets.map(() => 1 + random.normal());
  let [before, growth] = [0, norm(vector)];
  for (let round = 0; round < POWER_ITERATIONS && growth > 0; round++) {
    vector = weights.apply(vector).map((value, i) => value / resets[i] / growth);
    [before, growth] = [growth, norm(vector)];
  }
  return Math.sqrt(before * growth);
}
