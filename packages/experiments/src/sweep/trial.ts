import type { Outcome } from "@spikehedron/metrics";
import type { SweepPoint } from "./grid/point.js";

/**
 * Where a trial ended: as for a recall, or else
 * - `held`: a control stayed on its never-stored pattern.
 * - `unstorable`: the shape and rule cannot hold the patterns, so nothing was run.
 * - `runaway`: the network fired past its spike budget, or faster than its clock.
 * - `skipped`: a control found no pattern that was not stored.
 */
export type TrialOutcome = Outcome | "held" | "unstorable" | "runaway" | "skipped";

/** What names a trial in its sweep. */
export interface TrialCoordinates extends SweepPoint {
  /** Whether the cue is a clean pattern that was never stored. Its `flip` and `erase` are 0. */
  readonly control: boolean;
  /** Counts the trials of a point from 0. */
  readonly trial: number;
}

/** One cue given to one network. What was not measured is null; floats have six digits. */
export interface SweepTrial extends TrialCoordinates {
  /** Counts the networks of a point from 0. */
  readonly network: number;
  /** The seed of the cue and of the perturbations. */
  readonly seed: number;
  /** The entries in a pattern. */
  readonly length: number;
  /** The number of patterns, p. */
  readonly patterns: number;
  /** The neurons that the shape built. */
  readonly usedNeurons: number | null;
  /** γ, after any search. */
  readonly usedReset: number | null;
  /** κ. */
  readonly usedRate: number | null;
  /** The lower end of the reset window, or null if it has none. */
  readonly windowLow: number | null;
  /** The upper end of the reset window, or null if it has none. */
  readonly windowHigh: number | null;
  /** The pattern that the cue was made from. Null for a control. */
  readonly target: number | null;
  /** Where the trial ended. */
  readonly outcome: TrialOutcome;
  /** The cosine between the read-out and the target. Null for a control. */
  readonly overlap: number | null;
  /** The entries of the read-out that differ from the target, or from a control's pattern. */
  readonly wrongBits: number | null;
  /** The number of spikes. */
  readonly spikes: number | null;
  /** The time simulated, in τ. */
  readonly duration: number | null;
  /** The integrator that ran. Null for rates and for synapses that take time, which run on a clock. */
  readonly method: "exact" | "euler" | null;
  /** The codes of what the store refused or warned of, with spaces between, or null. */
  readonly problems: string | null;
}
