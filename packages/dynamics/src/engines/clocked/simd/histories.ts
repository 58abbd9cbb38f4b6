import { MAX_STEPS } from "./wasm.js";

/**
 * Keeps track of the spikes on their way. A history has a word for each neuron, with a bit for each
 * of the 32 steps before it was written. Each run writes a new one. Those written at the end of a
 * period are kept for as long as the longest delay, and two more take turns in between.
 */
export class Histories {
  /** The number of histories to make room for. */
  readonly count: number;
  /** No run is longer, since a spike has an effect this many steps later at the soonest. */
  readonly #lookahead: number;
  readonly #period: number;

  /** For delays in steps, of all projections and of those that read histories. */
  constructor(delays: readonly number[], longestRead: number) {
    this.#lookahead = Math.min(MAX_STEPS, ...delays.map((delay) => delay + 1));
    this.#period = MAX_STEPS - (MAX_STEPS % this.#lookahead);
    this.count = 2 + (longestRead < 32 ? 0 : Math.ceil(longestRead / this.#period) + 2);
  }

  /** The most steps that a run from `step` may take. */
  stepsFrom(step: number): number {
    return Math.min(this.#lookahead, this.#period - (step % this.#period));
  }

  endsPeriod(step: number): boolean {
    return step % this.#period === 0;
  }

  /** Where to write the history at `step`, if the one before it is at `latest`. */
  next(latest: number, step: number): number {
    if (this.count === 2 || !this.endsPeriod(step)) return latest === 0 ? 1 : 0;
    return 2 + ((step / this.#period) % (this.count - 2));
  }

  /** The history with the spikes that arrive from `step` to the end of a run, and the bit of the first. */
  find(latest: number, step: number, delay: number): { index: number; bit: number } {
    if (delay < 32) return { index: latest, bit: delay };
    const sent = step - delay - 1;
    const written = this.#period * Math.floor((sent + 32) / this.#period);
    return { index: this.next(latest, written), bit: written - 1 - sent };
  }
}
