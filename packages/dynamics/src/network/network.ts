import {
  InputError,
  type LowRankMatrix,
  type Matrix,
  type MatrixLike,
  type SparseData,
} from "@spikehedron/linalg";
import { checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { toWeights, type Weights } from "./weights.js";

/** A {@link Projection}, as {@link createNetwork} takes it. */
export interface ProjectionOptions {
  /** N × N, with one row for each receiving neuron: dense, sparse, or low rank plus sparse. */
  readonly weights: MatrixLike | LowRankMatrix | SparseData;
  /** The time constant of the synapses, in τ. At 0 a spike has its whole effect on arrival. */
  readonly synapse: number;
  /** How long a spike travels, in τ. 0 by default. */
  readonly delay?: number;
}

/**
 * Synapses that take time. They add W x to dV/dt, where x is the filtered spike train:
 * synapse · dx/dt = −x + s(t − delay).
 */
export interface Projection {
  /** W, with one row for each receiving neuron. Sparse weights are kept at rank 0. */
  readonly weights: Matrix | LowRankMatrix;
  /** The time constant of the synapses, in τ. */
  readonly synapse: number;
  /** How long a spike travels, in τ. */
  readonly delay: number;
}

/** What {@link createNetwork} takes. One number stands for all neurons. */
export interface NetworkOptions {
  /** The instant weights W, with one row for each receiving neuron. The diagonal holds the resets. */
  readonly weights: MatrixLike | LowRankMatrix;
  /** T. */
  readonly thresholds: ArrayLike<number> | number;
  /** The constant input I. */
  readonly input: ArrayLike<number> | number;
  /** Synapses that take time. None by default. */
  readonly projections?: readonly ProjectionOptions[];
}

/** What {@link createNetwork} takes, with sparse instant weights. */
export interface SparseNetworkOptions extends Omit<NetworkOptions, "weights"> {
  /** The instant weights W. Beside projections, these are often the resets alone. */
  readonly weights: NetworkOptions["weights"] | SparseData;
}

/**
 * dV/dt = −V + I + c(t) + the input of the projections, with time in membrane time constants.
 * Neuron j spikes when V_j ≥ T_j, and then V += W[:, j].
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
  /** Synapses that take time, if there are any. */
  readonly projections?: readonly Projection[];
}

/**
 * Checks and describes a network. The weights are shared, not copied. If you change them in place,
 * the simulations that you start afterward use the new values; do not go on with an earlier one.
 *
 * @example
 * ```ts
 * import { createNetwork } from "@spikehedron/dynamics";
 *
 * // Neuron 0 excites neuron 1 through a slow synapse.
 * const network = createNetwork({
 *   weights: [[-1, 0], [0, -1]],
 *   thresholds: 1,
 *   input: [3, 0],
 *   projections: [{ weights: [[0, 0], [1, 0]], synapse: 0.25, delay: 0.1 }],
 * });
 * console.log(network.size); // → 2
 * ```
 */
// @ts-expect-error The released signature stays to the letter, with a name that it cannot use here.
export function createNetwork({ weights: given, thresholds, input }: NetworkOptions): Network;
/** The same, for instant weights that may be sparse. */
export function createNetwork(options: SparseNetworkOptions): Network;
export function createNetwork(options: SparseNetworkOptions): Network {
  const { thresholds, input, projections = [] } = options;
  const weights = toWeights(options.weights, "weights");
  const size = weights.rows;
  if (size === 0 || weights.cols !== size) {
    throw new InputError(
      `weights must be square, with a row for each of at least one neuron, but is ${size}×${weights.cols}.`,
    );
  }
  if (!(projections instanceof Array)) {
    throw new InputError("projections must be a list of { weights, synapse, delay }.");
  }
  return Object.freeze({
    size,
    weights,
    thresholds: checkVector("thresholds", thresholds, size),
    input: checkVector("input", input, size),
    ...(projections.length > 0 && {
      projections: Object.freeze(projections.map((each, k) => toProjection(each, k, weights))),
    }),
  });
}

function toProjection(
  given: ProjectionOptions,
  index: number,
  { rows: size }: Weights,
): Projection {
  const name = `projections[${index}]`;
  const weights = toWeights(given?.weights, `${name}.weights`);
  if (weights.rows !== size || weights.cols !== size) {
    throw new InputError(
      `${name}.weights must be ${size}×${size}, like weights, but is ${weights.rows}×${weights.cols}.`,
    );
  }
  return Object.freeze({
    weights,
    synapse: checkNumber(`${name}.synapse`, given.synapse, { min: 0 }),
    delay: checkNumber(`${name}.delay`, given.delay ?? 0, { min: 0 }),
  });
}
