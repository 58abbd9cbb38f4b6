import type { Placement } from "@spikehedron/geometry";
import { addScaled, Matrix, multiply, norm, type LowRankMatrix } from "@spikehedron/linalg";

/** Hᵀ (p × N): 1 where a pattern's neuron is active. */
export function activityOf({ active, polytope }: Placement): Matrix {
  const activity = new Matrix(active.length, polytope.encoders.rows);
  for (const [pattern, neurons] of active.entries()) {
    const row = activity.row(pattern);
    for (const neuron of neurons) row[neuron] = 1;
  }
  return activity;
}

/** (D H)ᵀ (p × K): the latent point that each pattern's activity decodes to. */
export function decodedPoints(placement: Placement, decoders: LowRankMatrix): Matrix {
  const { left, right, sparse } = decoders;
  const { active } = placement;
  const isSparseCode = active.every((neurons) => 8 * neurons.length < right.cols);
  const byNeuron = right.transpose();
  const factors = isSparseCode
    ? Matrix.from(active.map((neurons) => sumRows(byNeuron, neurons)))
    : multiply(activityOf(placement), byNeuron);
  const points = multiply(factors, left.transpose());
  const { starts, indices, values } = sparse.transpose();
  for (const [pattern, neurons] of active.entries()) {
    const point = points.row(pattern);
    for (const j of neurons) {
      for (let at = starts[j]; at < starts[j + 1]; at++) point[indices[at]] += values[at];
    }
  }
  return points;
}

/** |D H − X| / |X| for each pattern. */
export function residualsOf({ points }: Placement, decoded: Matrix): Float64Array {
  return Float64Array.from(points.toRows(), (point, pattern) => {
    const error = decoded.row(pattern).slice();
    addScaled(error, -1, point);
    return norm(error) / norm(point);
  });
}

function sumRows(matrix: Matrix, rows: readonly number[]): Float64Array {
  const sum = new Float64Array(matrix.cols);
  for (const i of rows) addScaled(sum, 1, matrix.row(i));
  return sum;
}
