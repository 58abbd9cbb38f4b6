import {
  InputError,
  LowRankMatrix,
  Matrix,
  type MatrixLike,
  type SparseData,
} from "@spikehedron/linalg";

/** Dense, or low rank plus sparse. Sparse weights are the case of rank 0. */
export type Weights = Matrix | LowRankMatrix;

/** Dense weights take 2 GiB at this size. */
const MAX_DENSE_NEURONS = 16_384;

/** Checks weights in any form. `name` is what errors call them. */
export function toWeights(given: MatrixLike | LowRankMatrix | SparseData, name: string): Weights {
  if (given instanceof LowRankMatrix) return given;
  if (typeof given === "object" && given !== null && "starts" in given) return fromSparse(given);
  return Matrix.from(given, name);
}

export function fromSparse(sparse: SparseData): LowRankMatrix {
  const { rows, cols } = sparse;
  return new LowRankMatrix({ left: new Matrix(rows, 0), right: new Matrix(0, cols), sparse });
}

/** Whether the sparse part is all there is. */
export function isSparse(weights: Weights): weights is LowRankMatrix & { readonly offset: 0 } {
  return weights instanceof LowRankMatrix && weights.left.cols === 0 && weights.offset === 0;
}

/** Every entry, for a `purpose` that treats each synapse on its own. */
export function denseCopy(weights: Weights, purpose: string): Matrix {
  const size = weights.rows;
  if (size > MAX_DENSE_NEURONS) {
    throw new InputError(
      `${purpose} take at most ${MAX_DENSE_NEURONS} neurons, but the network has ${size}. ` +
        "They act on each of the N² synapses, so use a smaller network or leave them out.",
    );
  }
  return weights instanceof Matrix
    ? new Matrix(size, size, weights.data.slice())
    : weights.toDense();
}
