import { createNetwork, type Network } from "@spikehedron/dynamics";
import type { Embedding, Polytope } from "@spikehedron/geometry";
import type { LowRankMatrix } from "@spikehedron/linalg";

/** A network, with what is needed to cue it and to read it. It does not know the patterns. */
export interface WiredNetwork {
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
