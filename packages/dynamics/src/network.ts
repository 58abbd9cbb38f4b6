import { InputError, LowRankMatrix, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkVector } from "@spikehedron/linalg/checks";

/** What {@link createNetwork} takes. One number stands for all neurons. */
export interface NetworkOptions {
  /** W, with one row for each receiving neuron. The diagonal holds the resets. */
  readonly weights: MatrixLike | LowRankMatrix;
  /** T. */
  readonly thresholds: ArrayLike<number> | number;
  /** The constant input I. */
  readonly input: ArrayLike<number> | number;
}

/**
 * dV/dt = −V + I + c(t), with time in membrane time constants. Neuron j spikes when V_j ≥ T_j,
 * and then V += W[:, j].
 */
export interface Network {
  /** The number of neurons, N. */
  readonly size: number;
  /** W, with one row for each receiving neuron. */
  readonly weights: Matrix | LowRankMatrix;
  /** T. */
  readonly thresholds: Float64Array;
  /** The constant input I. */
  readonly input: Float64Array;
}

/**
 * Checks and describes a network. The weights are shared, not copied, and simulations cache what
 * they derive from them: do not change them afterwards.
 */
export function createNetwork({ weights: given, thresholds, input }: NetworkOptions): Network {
  const weights = given instanceof LowRankMatrix ? given : Matrix.from(given, "weights");
  const size = weights.rows;
  if (size === 0 || weights.cols !== size) {
    throw new InputError(
      `weights must be square, with a row for each of at least one neuron, but is ${size}×${weights.cols}.`,
    );
  }
  return Object.freeze({
    size,
    // A view of its own, so that a matrix that is edited and used again meets no stale cache.
    weights: weights instanceof Matrix ? new Matrix(size, size, weights.data) : weights,
    thresholds: checkVector("thresholds", thresholds, size),
    input: checkVector("input", input, size),
  });
}
