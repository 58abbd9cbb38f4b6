import type { Recording, Run, SimulationOptions } from "@spikehedron/dynamics";
import type { Outcome } from "@spikehedron/metrics";

/** Options of a live recall: those of a simulation, which the cue starts. */
export interface StartOptions extends Omit<SimulationOptions, "initialVoltages" | "record"> {
  /** The pattern that the cue was made from. It affects only how the result is judged. */
  readonly target?: number;
  /** What to record. `latents` gives y = D r / κ, starting at the cue. */
  readonly record?: Omit<Recording, "latents"> & { readonly latents?: boolean };
}

/** Options of one whole recall. */
export interface RecallOptions extends StartOptions {
  /**
   * Runs exactly this long, in membrane time constants. By default a recall runs for 15 (longer
   * with slow synapses), or stops sooner once it rests at a vertex with no stimulus or perturbation
   * that could move it.
   */
  readonly duration?: number;
}

/** What the spikes say, and how that compares with the stored patterns. */
export interface Recall {
  /** The read-out as a pattern: ±1, symbols or coordinates. */
  readonly state: number[];
  /**
   * The stored pattern that the network has settled on, every entry right, or null. A cue that
   * carries no information, such as one with no known entry, matches nothing.
   */
  readonly match: number | null;
  /**
   * How clearly the cue points to the match: 1 if it is that pattern, and 0 if it is halfway to
   * another or there is no match. It is worked out after the answer, and never changes it.
   */
  readonly confidence: number;
  /** Whether the confidence is at least 0.25. If not, the cue was probably never stored. */
  readonly familiar: boolean;
  /** The cosine between `latent` and the target, or the nearest pattern if there is no target. */
  readonly overlap: number;
  /** Where the recall ended. */
  readonly outcome: Outcome;
  /** The stored pattern with the fewest wrong bits. */
  readonly nearest: number;
  /** The entries of `state` that differ from the target, or from the nearest pattern. */
  readonly wrongBits: number;
  /** y = D · (mean rate over the last 2τ) / κ. */
  readonly latent: Float64Array;
  /** The number of spikes. */
  readonly spikes: number;
  /** The time simulated, in τ. */
  readonly duration: number;
  /** The simulation, with its recordings. */
  readonly run: Run;
}
