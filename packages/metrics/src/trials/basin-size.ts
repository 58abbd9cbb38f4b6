import { findLimit, tallyLevels, type Limit, type LimitOptions } from "./limit.js";
import { checkTrials, type Trial } from "./tally.js";

/** A trial with a known amount of noise. */
export interface FlipTrial extends Trial {
  /** The share of the cue's entries that were flipped. */
  readonly flip: number;
}

/**
 * The share of flipped entries up to which cues are recalled.
 * @param trials - Cues at one load, with several shares of flips.
 */
export function basinSize(trials: readonly FlipTrial[], options: LimitOptions = {}): Limit {
  checkTrials("trials", trials);
  return findLimit(tallyLevels(trials, "flip"), options);
}
