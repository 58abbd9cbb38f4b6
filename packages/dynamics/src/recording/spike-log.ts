import { InputError } from "@spikehedron/linalg";
import type { Spikes } from "./recording.js";

/** Counts spikes against a budget, and holds their times until a recorder takes them. */
export class SpikeLog {
  total = 0;
  readonly counts: Float64Array;
  #limit = 0;
  #times: number[] = [];
  #neurons: number[] = [];
  readonly keepsTimes: boolean;
  readonly #maxSpikes?: number;

  constructor(size: number, keepsTimes: boolean, maxSpikes?: number) {
    this.keepsTimes = keepsTimes;
    this.#maxSpikes = maxSpikes;
    this.counts = new Float64Array(size);
    this.renewBudget();
  }

  /** Without `maxSpikes` the budget is a rate, so that a healthy network may run for ever. */
  get #spikesPerTau(): number {
    return 1e6 + 1000 * this.counts.length;
  }

  /** To be called once each τ. */
  renewBudget(): void {
    this.#limit = this.#maxSpikes ?? this.total + this.#spikesPerTau;
  }

  /** The spikes that are left in the budget. */
  get room(): number {
    return this.#limit - this.total;
  }

  push(neuron: number, time: number): void {
    this.checkBudget(1);
    this.total++;
    this.counts[neuron]++;
    if (this.keepsTimes) this.note(neuron, time);
  }

  /** Counts spikes that fit in the budget, and whose times nobody needs. */
  count(neurons: Int32Array, length: number): void {
    const { counts } = this;
    for (let k = 0; k < length; k++) counts[neurons[k]]++;
    this.total += length;
  }

  /** Keeps the time of a spike, without counting it. */
  note(neuron: number, time: number): void {
    this.#times.push(time);
    this.#neurons.push(neuron);
  }

  /** Throws if `spikes` more are past the budget. */
  checkBudget(spikes: number): void {
    if (!(spikes <= this.room)) throw this.#overBudget();
  }

  /** The spikes since the last call. */
  take(): Spikes {
    const spikes = { times: new Float64Array(this.#times), neurons: new Int32Array(this.#neurons) };
    this.#times = [];
    this.#neurons = [];
    return spikes;
  }

  /** Takes over the counts of `other`. */
  copyFrom(other: SpikeLog): this {
    this.take();
    this.total = other.total;
    this.counts.set(other.counts);
    this.renewBudget();
    return this;
  }

  #overBudget(): InputError {
    const budget = this.#maxSpikes ?? `${this.#spikesPerTau} in one τ`;
    return new InputError(
      `The network exceeded its spike budget of ${budget}. It may be firing without end: check that ` +
        "each reset is negative and that inhibition outweighs excitation, or raise maxSpikes.",
      { code: "spike-budget", parameter: "maxSpikes" },
    );
  }
}
