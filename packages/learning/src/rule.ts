import type { OnProgress, Placement, PlainOptions, Problem } from "@spikehedron/geometry";
import type { LinearMap, LowRankMatrix, Matrix, SparseData } from "@spikehedron/linalg";
import type { ResetWindow } from "./stability/window.js";

/** How firmly decoders hold the patterns. */
export interface Stability {
  /** The resets at which the patterns are stable. */
  readonly window: ResetWindow;
  /** For each pattern, how far from it the network rests, relative to its length. */
  readonly residuals: Float64Array;
  /** The reset γ to use in place of a search. */
  readonly reset?: number;
  /** The patterns that the network will not hold, if the rule can tell. */
  readonly lost?: readonly number[];
  /** What may surprise. */
  readonly warnings?: readonly Problem[];
}

/** What a rule finds. */
export interface Solution {
  /** D (K × N), in units where an active neuron's rate is 1. */
  readonly decoders: Matrix | LowRankMatrix;
  /** Why the patterns cannot be stored. None by default. */
  readonly problems?: readonly Problem[];
  /** From a rule that does not aim at D H = X, in place of what `learn` derives from that. */
  readonly stability?: Stability;
  /** A sentence on how to make a large residual smaller, if the rule knows a way. */
  readonly advice?: string;
}

/** Shows patterns to a spiking network, for a rule that learns from its spikes. */
export interface Teacher {
  /** Shows one pattern. Returns the rate of each neuron, in units where an active one's is 1. */
  present(placement: Placement, pattern: number, seed: number): Float64Array;
  /** The seed of the store. */
  readonly seed: number;
  /** To call during long steps. */
  readonly onProgress?: OnProgress;
  /** Set when learning goes on from an earlier network. */
  readonly earlier?: {
    /** Its E, which must still be the same. */
    readonly encoders: SparseData;
    /** Its D. */
    readonly decoders: LinearMap;
    /** The patterns to show, in order. */
    readonly order: readonly number[];
  };
}

/** A learning rule: it chooses decoders D so that D H is, or is near, X. */
export interface Rule {
  /** Shown to users and saved with a memory. */
  readonly name: string;
  /** What {@link ruleFromName} needs besides the name to make this rule again. It is saved too. */
  readonly options?: PlainOptions;
  /** Whether patterns that cannot all be stored get warnings rather than a refusal. */
  readonly bestEffort?: boolean;
  /** Finds the decoders. */
  solve(placement: Placement): Solution | Promise<Solution>;
  /** The same, with a network to learn from. `store` and `check` always give one. */
  solve(placement: Placement, teacher?: Teacher): Solution | Promise<Solution>;
}
