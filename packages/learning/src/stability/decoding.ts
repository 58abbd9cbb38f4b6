import type { Placement } from "@spikehedron/geometry";
import {
  addScaled,
  createRandom,
  dot,
  Matrix,
  multiplyTransposed,
  norm,
  type LowRankMatrix,
  type SparseData,
} from "@spikehedron/linalg";
import { activityOf, sumOver } from "../activity.js";

/** What decoders make of the stored patterns' activity. */
export interface Decoding {
  /** (D H)ᵀ (p × K): the latent point that each pattern decodes to. */
  readonly decoded: Matrix;
  /** |D H − X| / |X| for each pattern. */
  readonly residuals: Float64Array;
}

/** A residual below this is rounding. */
const ROUNDING = 1e-9;
const PROBES = 2;

/** D H, which is X itself if the two differ only by rounding. */
export function decode(placement: Placement, decoders: LowRankMatrix): Decoding {
  const { points } = placement;
  const estimates = estimateResiduals(placement, decoders);
  if (estimates.every((residual) => residual < ROUNDING)) {
    return { decoded: points, residuals: estimates };
  }
  const decoded = decodedPoints(placement, decoders);
  const residuals = Float64Array.from(points.toRows(), (point, pattern) => {
    const error = decoded.row(pattern).slice();
    addScaled(error, -1, point);
    return norm(error) / norm(point);
  });
  return { decoded, residuals };
}

/**
 * Freivalds's check, which costs a p-th of D H: for a random u of variance 1, the mean square of
 * u · (D h − x) is |D h − x|². A residual of 10⁻⁴ passes for rounding once in 10¹⁰ times.
 */
function estimateResiduals({ points, active }: Placement, decoders: LowRankMatrix): Float64Array {
  const random = createRandom(0, "probe");
  const squares = new Float64Array(points.rows);
  for (let probe = 0; probe < PROBES; probe++) {
    const u = new Float64Array(points.cols);
    for (let k = 0; k < u.length; k++) u[k] = Math.sqrt(12) * (random.uniform() - 0.5);
    const byNeuron = combineRows(decoders.right, combineRows(decoders.left, u));
    addScaled(byNeuron, 1, combineSparseRows(decoders.sparse, u));
    active.forEach((neurons, pattern) => {
      squares[pattern] += (sumOver(byNeuron, neurons) - dot(u, points.row(pattern))) ** 2;
    });
  }
  return squares.map((sum, pattern) => Math.sqrt(sum / PROBES) / norm(points.row(pattern)));
}

/** Aᵀ w, without a copy of A. Four rows at a time share each visit to the sum. */
function combineRows({ rows, cols, data }: Matrix, weights: Float64Array): Float64Array {
  const sum = new Float64Array(cols);
  let i = 0;
  for (; i + 4 <= rows; i += 4) {
    const [a, b, c, d] = [weights[i], weights[i + 1], weights[i + 2], weights[i + 3]];
    for (let j = 0, at = i * cols; j < cols; j++, at++) {
      const half = sum[j] + a * data[at] + b * data[at + cols];
      sum[j] = half + c * data[at + 2 * cols] + d * data[at + 3 * cols];
    }
  }
  for (; i < rows; i++) addScaled(sum, weights[i], data.subarray(i * cols, (i + 1) * cols));
  return sum;
}

function combineSparseRows(
  { rows, cols, starts, indices, values }: SparseData,
  weights: Float64Array,
): Float64Array {
  const sum = new Float64Array(cols);
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) sum[indices[at]] += values[at] * weights[i];
  }
  return sum;
}

function decodedPoints(placement: Placement, { left, right, sparse }: LowRankMatrix): Matrix {
  const { active } = placement;
  const isSparseCode = active.every((neurons) => 8 * neurons.length < right.cols);
  const rightRows = right.toRows();
  const factors = isSparseCode
    ? Matrix.generate(active.length, right.rows, (mu, r) => sumOver(rightRows[r], active[mu]))
    : multiplyTransposed(activityOf(placement), right);
  const points = multiplyTransposed(factors, left);
  const { starts, indices, values } = sparse.transpose();
  for (const [pattern, neurons] of active.entries()) {
    const point = points.row(pattern);
    for (const j of neurons) {
      for (let at = starts[j]; at < starts[j + 1]; at++) point[indices[at]] += values[at];
    }
  }
  return points;
}
