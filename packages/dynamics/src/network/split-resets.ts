import { LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import { diagonalOf } from "@spikehedron/linalg/internal";
import { remember } from "./remember.js";
import { isSparse, type Weights } from "./weights.js";

/** Instant weights in two parts. */
export interface SplitResets {
  /** The diagonal: what its own spike adds to each neuron. */
  readonly resets: Float64Array;
  /** The weights between neurons, with a diagonal of 0. Missing if there are none. */
  readonly between?: Weights;
}

const splits = new WeakMap<Weights, SplitResets>();

/** Takes the resets out of the weights, once for each matrix. */
export function splitResets(weights: Weights): SplitResets {
  return remember(splits, weights, () =>
    weights instanceof Matrix ? splitDense(weights) : splitLowRank(weights),
  );
}

function splitDense({ rows: size, data }: Matrix): SplitResets {
  const between = new Matrix(size, size, data.slice());
  const resets = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    resets[i] = between.get(i, i);
    between.set(i, i, 0);
  }
  return between.data.some((weight) => weight !== 0) ? { resets, between } : { resets };
}

function splitLowRank(weights: LowRankMatrix): SplitResets {
  const { rows: size, left, right, offset } = weights;
  const { starts, indices, values } = weights.sparse;
  const resets = diagonalOf(weights);
  let linksNeurons = !isSparse(weights) && size > 1;
  for (let i = 0; i < size && !linksNeurons; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      linksNeurons ||= indices[at] !== i && values[at] !== 0;
    }
  }
  if (!linksNeurons) return { resets };
  const sparse = SparseMatrix.generate(size, size, (i) => [
    ...weights.sparse.entries(i),
    [i, -resets[i]],
  ]);
  return { resets, between: new LowRankMatrix({ left, right, sparse, offset }) };
}
