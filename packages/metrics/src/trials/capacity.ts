import { InputError } from "@spikehedron/linalg";
import { findLimit, tallyLevels, type Level, type Limit, type LimitOptions } from "./limit.js";
import { checkMaxHeld, type ControlOptions } from "./never-stored-control.js";
import { checkTrials, type Trial } from "./tally.js";

/** A trial at a known load. */
export interface LoadTrial extends Trial {
  /** Patterns per neuron, p/N. */
  readonly load: number;
}

/** Options of {@link capacity}. */
export interface CapacityOptions extends LimitOptions, ControlOptions {
  /**
   * Trials of never-stored patterns, as for {@link neverStoredControl}, at each load where any cue
   * was recalled. Without them, a frozen network passes for a memory if its cues are clean.
   */
  readonly controls?: readonly LoadTrial[];
}

/**
 * The load up to which cues are recalled and never-stored patterns are not held.
 * @param trials - Cues with one share of flips, at several loads. Count the cues of patterns that
 * could not be stored as not recalled.
 */
export function capacity(trials: readonly LoadTrial[], options: CapacityOptions = {}): Limit {
  checkTrials("trials", trials);
  const levels = tallyLevels(trials, "load");
  const maxHeld = checkMaxHeld(options);
  if (options.controls === undefined) return findLimit(levels, options);
  checkTrials("controls", options.controls);
  const controls = tallyLevels(options.controls, "load");

  function withControl(level: Level): Level {
    const control = controls.find(({ at }) => at === level.at);
    if (control) {
      return { ...level, passesControl: (shareOf) => shareOf(control.networks) <= maxHeld };
    }
    if (level.networks.every(({ successes }) => successes === 0)) return level;
    throw new InputError(
      `controls has no trial at load ${level.at}. Run never-stored patterns at every load.`,
    );
  }

  return findLimit(levels.map(withControl), options);
}
