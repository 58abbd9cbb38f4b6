import { createNetwork, type Network } from "@spikehedron/dynamics";
import type { Embedding, Polytope } from "@spikehedron/geometry";
import { LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";

/** A network, with what is needed to cue it and to read it. It does not know the patterns. */
export interface Circuit {
  readonly network: Network;
  readonly embedding: Embedding;
  readonly polytope: Polytope;
  readonly decoders: LowRankMatrix;
  readonly rate: number;
  readonly dead: ArrayLike<number>;
}

/** The threshold T of every neuron. Only I − T matters. */
const THRESHOLD = 1;

/** The network of these weights and this drive b = I − T. */
export function networkOf(weights: LowRankMatrix, drive: Float64Array): Network {
  return createNetwork({ weights, thresholds: THRESHOLD, input: drive.map((b) => b + THRESHOLD) });
}

/** κ E y: what the latent point y adds to each living neuron's voltage. */
export function excitation({ polytope, rate, dead }: Circuit, y: Float64Array): Float64Array {
  const voltages = polytope.encoders.apply(y.map((value) => rate * value));
  for (let i = 0; i < dead.length; i++) voltages[dead[i]] = 0;
  return voltages;
}

/** The share of the recurrent input that V(0) starts with: enough to order equal voltages. */
const TIE_BREAK = 1e-4;

/**
 * V(0) = κ (E y − h), shifted so that the top neuron sits at its threshold. On the cube half of
 * the neurons are then level. Those that the rest of the cue supports best fire first, rather
 * than those with the lowest index, which would favor +1 over −1.
 */
export function voltagesAt(circuit: Circuit, y: Float64Array): Float64Array {
  const { polytope, network, rate, dead } = circuit;
  const cued = excitation(circuit, y);
  const support = network.weights.apply(cued.map((v) => Math.max(v, 0)));
  const heights = cued.map((v, i) => v - rate * polytope.thresholds[i] + TIE_BREAK * support[i]);
  const lowest = heights.reduce((a, b) => Math.min(a, b));
  for (let i = 0; i < dead.length; i++) heights[dead[i]] = lowest - rate;
  const top = heights.reduce((a, b) => Math.max(a, b));
  return heights.map((height, i) => network.thresholds[i] + (height - top));
}

/** D / κ, which reads latents from rates. */
export function readoutWeights({ decoders, rate }: Circuit): LowRankMatrix {
  const { left, right, sparse } = decoders;
  const scaled = (values: Float64Array): Float64Array => values.map((value) => value / rate);
  const { rows, cols, starts, indices } = sparse;
  return new LowRankMatrix({
    left: new Matrix(left.rows, left.cols, scaled(left.data)),
    right,
    sparse: new SparseMatrix({ rows, cols, starts, indices, values: scaled(sparse.values) }),
  });
}
