import { checkNumber } from "@spikehedron/linalg/checks";
import type { Estimate } from "../statistics/estimate.js";
import { recallShare } from "./recall-share.js";
import { checkTrials, type Trial } from "./tally.js";

/** Options of {@link neverStoredControl}. */
export interface ControlOptions {
  /** The largest share of never-stored patterns that may be held. 0.05 by default. */
  readonly maxHeld?: number;
}

/** The answer of {@link neverStoredControl}. */
export interface Control {
  /** The share of never-stored patterns that were held. */
  readonly held: Estimate;
  /** Whether that share is at most `maxHeld`. */
  readonly passed: boolean;
}

/** The `maxHeld` of the options, checked. */
export function checkMaxHeld({ maxHeld = 0.05 }: ControlOptions): number {
  return checkNumber("maxHeld", maxHeld, { min: 0, max: 1 });
}

/**
 * Tells a memory from a frozen network, which holds any state that it is started in.
 * @param controls - Trials whose cue is a clean pattern that was never stored. `recalled` says that
 * the network stayed on it.
 */
export function neverStoredControl(
  controls: readonly Trial[],
  options: ControlOptions = {},
): Control {
  checkTrials("controls", controls);
  const held = recallShare(controls);
  return { held, passed: held.value <= checkMaxHeld(options) };
}
