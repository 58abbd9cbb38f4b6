import type { Matrix } from "@spikehedron/linalg";

/** A memory that has stored some patterns. */
export interface Trained {
  /** Null for a search, which is no network. */
  readonly network: {
    readonly neurons: number;
    /** All of them: from the cue, between the neurons, and to the read-out. */
    readonly synapses: number;
    /** The neurons that are active in a stored pattern. */
    active(pattern: number): readonly number[];
  } | null;
  /** The state that a cue leads to, or null if the network did not settle. */
  recall(cue: Float64Array, seed: number): ArrayLike<number> | null;
}

/** One kind of memory in the comparison. */
export interface Contender {
  readonly name: string;
  /** The size of its alphabet: 2 for ±1. */
  readonly symbols: number;
  /** Null when it refuses the patterns. */
  train(patterns: Matrix, seed: number): Promise<Trained | null>;
}
