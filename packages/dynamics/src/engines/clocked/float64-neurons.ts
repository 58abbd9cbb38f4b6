import type { Random } from "@spikehedron/linalg";
import {
  saturationSteps,
  type Fired,
  type Neurons,
  type NeuronSetup,
  type Surroundings,
} from "./neurons.js";

/** One step at a time, in a plain loop: the reference for the SIMD kernel, and its fallback. */
export class Float64Neurons implements Neurons {
  readonly name = "float64";
  readonly spikes = true;
  readonly maxSteps = 1;
  readonly remainder: Neurons["remainder"];
  isSaturated = false;
  readonly #setup: NeuronSetup;
  readonly #margins: Float64Array;
  readonly #counts: Float64Array;
  /** The steps that each neuron has yet to wait before it may fire. */
  readonly #waits: Int32Array;
  /** The steps in a row in which each neuron has fired. */
  readonly #streaks: Int32Array;
  #surroundings!: Surroundings;
  #input?: Float64Array;
  #fired: number[] = [];

  constructor(setup: NeuronSetup) {
    const size = setup.margins.length;
    this.#setup = setup;
    this.remainder = setup.projections;
    this.#margins = setup.margins.slice();
    this.#counts = new Float64Array(size);
    this.#waits = new Int32Array(size);
    this.#streaks = new Int32Array(size);
  }

  configure(surroundings: Surroundings): void {
    this.#surroundings = surroundings;
  }

  setInput(_: number, input: Float64Array): void {
    this.#input = input;
  }

  run(_: number, random: Random): number {
    const { dt, resets } = this.#setup;
    const { drive, dead, refractorySteps, noise } = this.#surroundings;
    const [margins, waits, streaks, input] = [
      this.#margins,
      this.#waits,
      this.#streaks,
      this.#input,
    ];
    const [decay, rise, longestStreak] = [Math.exp(-dt), -Math.expm1(-dt), saturationSteps(dt)];
    this.#fired = [];
    this.#input = undefined;
    this.isSaturated = false;
    for (let i = 0; i < margins.length; i++) {
      margins[i] = decay * margins[i] + rise * drive[i] + (input ? input[i] : 0);
      if (noise > 0) margins[i] += noise * random.normal();
      if (margins[i] >= 0 && !dead[i] && waits[i] === 0) {
        margins[i] += resets[i];
        waits[i] = refractorySteps;
        this.#counts[i]++;
        this.#fired.push(i);
        if (++streaks[i] >= longestStreak) this.isSaturated = true;
      } else {
        streaks[i] = 0;
        if (waits[i] > 0) waits[i]--;
      }
    }
    return this.#fired.length;
  }

  fired(): Fired {
    return { neurons: new Int32Array(this.#fired) };
  }

  margins(): Float64Array {
    return this.#margins.slice();
  }

  counts(): Float64Array {
    return this.#counts.slice();
  }

  clone(): Neurons {
    const copy = new Float64Neurons({ ...this.#setup, margins: this.#margins });
    copy.#counts.set(this.#counts);
    copy.#waits.set(this.#waits);
    copy.#streaks.set(this.#streaks);
    copy.#surroundings = this.#surroundings;
    return copy;
  }
}
