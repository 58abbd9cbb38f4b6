import type { Placement, PlainOptions } from "@spikehedron/geometry";
import type { ResetWindow } from "@spikehedron/learning";
import type { NetworkPlan } from "../wiring/network-plan.js";

/** One setting of the two numbers that `store` tunes. */
export interface Tuning {
  /** γ. */
  readonly reset: number;
  /** α. By default the paper's, which cancels all excitation. */
  readonly inhibition?: number;
}

/** What a circuit is told when it proposes settings. */
export interface TuningContext {
  /** The resets at which the patterns are stable. */
  readonly window: ResetWindow;
  /** The reset, if it is not the circuit's to choose. */
  readonly reset?: number;
  /** κ. */
  readonly rate: number;
  /** n, the mean number of faces that a stored pattern lies on. */
  readonly active: number;
  /** The patterns on their shape. */
  readonly placement: Placement;
}

/** What a circuit is told when it builds its network. A memory file holds all of it. */
export interface WiringContext extends Required<Tuning> {
  /** n, the mean number of faces that a stored pattern lies on. */
  readonly active: number;
  /** The faces whose neurons must never fire. */
  readonly dead: ArrayLike<number>;
  /** The seed of the store. */
  readonly seed: number;
  /** The `saved` of an earlier plan of the same decoders, if there was one. */
  readonly saved?: PlainOptions;
}

/**
 * Turns what a rule learned into a network. It is handed the plan of the paper's network, and
 * changes it, so one circuit can build on the plan of another.
 */
export interface Circuit {
  /** Shown to users and saved with a memory. */
  readonly name: string;
  /** The options that it was made from. They are saved with a memory. */
  readonly options: PlainOptions;
  /** The most faces that it can wire. */
  readonly maxFaces: number;
  /** κ, given the paper's choice at this load. That choice stands by default. */
  rate?(usual: number): number;
  /** Why it cannot work on a shape, as the end of a sentence, or undefined if it can. */
  refuses?(placement: Placement): string | undefined;
  /** The settings to try on noisy cues. The first is the one to beat. */
  candidates(context: TuningContext): Tuning[];
  /** The network. The same arguments must give the same plan, since a file holds only those. */
  wire(plan: NetworkPlan, context: WiringContext): NetworkPlan;
}
