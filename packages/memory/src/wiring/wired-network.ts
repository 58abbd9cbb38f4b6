import type { Network } from "@spikehedron/dynamics";
import type { Embedding, Polytope } from "@spikehedron/geometry";
import type { Codec } from "@spikehedron/geometry/internal";
import type { NetworkPlan } from "./network-plan.js";

/** A network, with what is needed to cue it and to read it. It does not know the patterns. */
export interface WiredNetwork {
  readonly plan: NetworkPlan;
  readonly network: Network;
  readonly embedding: Embedding;
  readonly codec: Codec;
  readonly polytope: Polytope;
  /** The faces whose neurons never fire. */
  readonly dead: ArrayLike<number>;
}
