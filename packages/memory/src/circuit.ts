import type { Network } from "@spikehedron/dynamics";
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

/** κ E y: what the latent point y adds to each living neuron's voltage. */
export function excitation({ polytope, rate, dead }: Circuit, y: Float64Array): Float64Array {
  const voltages = polytope.encoders.apply(y.map((value) => rate * value));
  for (let i = 0; i < dead.length; i++) voltages[dead[i]] = 0;
  return voltages;
}

/** V(0) = κ (E y − h), shifted so that the top neuron sits at its threshold. */
export function voltagesAt(circuit: Circuit, y: Float64Array): Float64Array {
  const { polytope, network, rate, dead } = circuit;
  const heights = excitation(circuit, y).map((v, i) => v - rate * polytope.thresholds[i]);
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
