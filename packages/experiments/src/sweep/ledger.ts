import { InputError } from "@spikehedron/linalg";
import type { SweepSettings } from "./grid/grid.js";
import { planTrials, trialCount, trialIndex, type Job, type PlannedNetwork } from "./plan.js";
import type { SweepTrial } from "./trial.js";

/** The finished trials of a sweep: each one once, in the order of the rows. */
export class Ledger {
  readonly settings: SweepSettings;
  readonly total: number;
  readonly #trials = new Map<number, SweepTrial>();

  constructor(settings: SweepSettings) {
    this.settings = settings;
    this.total = trialCount(settings);
  }

  get size(): number {
    return this.#trials.size;
  }

  get isComplete(): boolean {
    return this.size === this.total;
  }

  /**
   * Enters a trial, and says whether it is new.
   * @param source - Where it came from, for messages.
   */
  add(trial: SweepTrial, source: string): boolean {
    const index = trialIndex(this.settings, trial);
    if (index < 0) {
      throw new InputError(`${source} holds a trial of another sweep. Remove it, and run again.`);
    }
    const known = this.#trials.get(index);
    if (!known) {
      // Parsed JSON has a compact layout, a fraction of that of an object built key by key.
      this.#trials.set(index, JSON.parse(JSON.stringify(trial)) as SweepTrial);
      return true;
    }
    const columns = Object.keys(known) as (keyof SweepTrial)[];
    const column = columns.find((name) => known[name] !== trial[name]);
    if (column === undefined) return false;
    throw new InputError(
      `${source} repeats a trial with another result: its ${column} is ${trial[column]}, and was ` +
        `${known[column]}. It was edited, or made by other code. Remove it, and run again.`,
    );
  }

  trials(): SweepTrial[] {
    return [...this.#trials].sort(([a], [b]) => a - b).map(([, trial]) => trial);
  }

  /** What is left to do on these networks. */
  jobs(networks: readonly PlannedNetwork[]): Job[] {
    const { settings } = this;
    const jobs = networks.map((network) => ({
      settings,
      network,
      trials: planTrials(settings, network).flatMap((trial, position) =>
        this.#trials.has(trialIndex(settings, trial)) ? [] : [position],
      ),
    }));
    return jobs.filter(({ trials }) => trials.length > 0);
  }
}
