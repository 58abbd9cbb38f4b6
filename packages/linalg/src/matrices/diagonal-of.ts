import type { LowRankMatrix } from "./low-rank-matrix.js";

/** The diagonal of a square matrix, from its factors. */
export function diagonalOf({ rows, left, right, sparse, offset }: LowRankMatrix): Float64Array {
  const { starts, indices, values } = sparse;
  const diagonal = new Float64Array(rows).fill(offset);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < left.cols; k++) {
      diagonal[i] += left.data[i * left.cols + k] * right.data[k * rows + i];
    }
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      if (indices[at] === i) diagonal[i] += values[at];
    }
  }
  return diagonal;
}
