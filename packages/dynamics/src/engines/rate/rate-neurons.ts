import type { Random } from "@spikehedron/linalg";
import type { Fired, Neurons, NeuronSetup, Surroundings } from "../clocked/neurons.js";

/** A rate past this many spikes per τ has run away. */
const MAX_RATE = 1e9;

/**
 * Neurons that fire fractions of a spike. One that spikes with the reset γ is on average at
 * T − γ/2, so in each step a neuron fires just enough to bring V back to that level.
 *
 * The inhibition α that all neurons share would be stiff. It is therefore solved for within the
 * step: n_i = max(0, V_i − level_i − α Σn) / (γ_i − α).
 */
export class RateNeurons implements Neurons {
  readonly name = "float64";
  readonly spikes = false;
  readonly maxSteps = 1;
  readonly remainder: Neurons["remainder"];
  isSaturated = false;
  readonly #setup: NeuronSetup;
  readonly #inhibition: number;
  readonly #margins: Float64Array;
  readonly #counts: Float64Array;
  readonly #filtered: Float64Array;
  /** How far each neuron is above its level before it fires, or −∞ if it is dead. */
  readonly #excess: Float64Array;
  #surroundings!: Surroundings;
  #input?: Float64Array;
  #fired!: Fired;

  constructor(setup: NeuronSetup, inhibition: number) {
    const size = setup.margins.length;
    this.#setup = setup;
    this.#inhibition = inhibition;
    this.remainder = setup.projections;
    this.#margins = setup.margins.slice();
    this.#counts = new Float64Array(size);
    this.#filtered = new Float64Array(size);
    this.#excess = new Float64Array(size);
  }

  configure(surroundings: Surroundings): void {
    this.#surroundings = surroundings;
  }

  setInput(_: number, input: Float64Array): void {
    this.#input = input;
  }

  run(_: number, random: Random): number {
    const { dt, resets } = this.#setup;
    const { drive, dead, noise } = this.#surroundings;
    const [margins, excess, input] = [this.#margins, this.#excess, this.#input];
    const [decay, rise] = [Math.exp(-dt), -Math.expm1(-dt)];
    this.#input = undefined;
    for (let i = 0; i < margins.length; i++) {
      margins[i] = decay * margins[i] + rise * drive[i] + (input ? input[i] : 0);
      if (noise > 0) margins[i] += noise * random.normal();
      excess[i] = dead[i] ? -Infinity : margins[i] - resets[i] / 2;
    }
    this.#fire(this.#inhibition > 0 ? this.#sharedInhibition() : 0);
    return 0;
  }

  fired(): Fired {
    return this.#fired;
  }

  margins(): Float64Array {
    return this.#margins.slice();
  }

  counts(): Float64Array {
    return this.#counts.slice();
  }

  filteredRates(): Float64Array {
    return this.#filtered;
  }

  clone(): Neurons {
    const copy = new RateNeurons({ ...this.#setup, margins: this.#margins }, this.#inhibition);
    copy.#counts.set(this.#counts);
    copy.#filtered.set(this.#filtered);
    copy.#surroundings = this.#surroundings;
    return copy;
  }

  /** α Σn, by Newton's method. Each round drops neurons that it silences, so it ends. */
  #sharedInhibition(): number {
    const [excess, alpha, { resets }] = [this.#excess, this.#inhibition, this.#setup];
    for (let shared = 0; ;) {
      let [total, slope] = [0, 0];
      for (let i = 0; i < excess.length; i++) {
        if (!(excess[i] > shared)) continue;
        const share = alpha / (-resets[i] - alpha);
        total += share * excess[i];
        slope += share;
      }
      const next = total / (1 + slope);
      if (!(next > shared)) return shared;
      shared = next;
    }
  }

  #fire(shared: number): void {
    const { dt, resets } = this.#setup;
    const [margins, excess, filtered] = [this.#margins, this.#excess, this.#filtered];
    const [decay, rise] = [Math.exp(-dt), -Math.expm1(-dt)];
    const neurons = new Int32Array(margins.length);
    const amounts = new Float64Array(margins.length);
    let count = 0;
    for (let i = 0; i < margins.length; i++) {
      const drop = Math.max(0, excess[i] - shared);
      margins[i] -= shared + drop;
      filtered[i] *= decay;
      if (drop === 0) continue;
      // Spread over the step, part of the drop is made up for by a smaller leak.
      const rate = drop / (-resets[i] - this.#inhibition) / rise;
      if (!(rate < MAX_RATE)) this.isSaturated = true;
      filtered[i] += rise * rate;
      this.#counts[i] += rate * dt;
      neurons[count] = i;
      amounts[count++] = rate * dt;
    }
    this.#fired = { neurons: neurons.subarray(0, count), amounts: amounts.subarray(0, count) };
  }
}
