import { InputError, restoreRandom, type Random } from "@spikehedron/linalg";
import type { Conditions } from "./conditions.js";
import { EventQueue } from "./event-queue.js";
import type { Integrator } from "./integrator.js";
import { createKernel } from "./kernels/create-kernel.js";
import type { Kernel } from "./kernels/kernel.js";

/** What holds from one rebase to the next. */
export interface Regime {
  readonly integrator: Integrator;
  readonly conditions: Conditions;
  /** b = I + c − T. */
  readonly drive: Float64Array;
  /** 1 for a dead neuron. */
  readonly dead: Uint8Array;
  readonly isStirred: boolean;
}

/** The state of a running network, and what a spike does to it. */
export class Circuit {
  regime!: Regime;
  kernel!: Kernel;
  /** The time at which the gain is 1. */
  origin = 0;
  /** The decay rate: 1, or such that e^(−leak · dt) = 1 − dt under Euler's method. */
  #leak = 1;
  #arrivals = new EventQueue();
  #recoveries = new EventQueue();
  #isRefractory: Uint8Array;
  readonly size: number;
  readonly random: Random;

  constructor(size: number, random: Random) {
    this.size = size;
    this.random = random;
    this.#isRefractory = new Uint8Array(size);
  }

  /** Starts the gain again at 1, from the margins V − T. */
  rebase(time: number, margins: Float64Array, regime: Regime): void {
    const { integrator, conditions, drive, dead, isStirred } = regime;
    const charges = new Float64Array(this.size);
    for (let i = 0; i < this.size; i++) charges[i] = margins[i] - drive[i];
    this.regime = regime;
    this.origin = time;
    this.#leak = integrator.method === "exact" ? 1 : -Math.log1p(-integrator.dt) / integrator.dt;
    const { weights } = conditions;
    this.kernel = createKernel(integrator.kernel, { weights, charges, drive, isStirred });
    for (let i = 0; i < this.size; i++) {
      if (dead[i] || this.#isRefractory[i]) this.kernel.mute(i, true);
    }
  }

  gainAt(time: number): number {
    return Math.exp(this.#leak * (time - this.origin));
  }

  /** V − T = b + u / g. */
  marginsAt(time: number): Float64Array {
    const gain = this.gainAt(time);
    const { drive } = this.regime;
    const margins = this.kernel.charges();
    for (let i = 0; i < margins.length; i++) {
      margins[i] = drive[i] + margins[i] / gain;
      if (!Number.isFinite(margins[i])) {
        throw new InputError("The voltages overflowed. Scale the weights and the input down.");
      }
    }
    return margins;
  }

  /** When a delayed spike next arrives or a refractory period next ends. */
  get nextEventTime(): number {
    return Math.min(this.#arrivals.nextTime, this.#recoveries.nextTime);
  }

  /** Carries out the arrivals and recoveries that are due. */
  handleEvents(time: number, gain: number): void {
    while (this.#arrivals.nextTime <= time) {
      const neuron = this.#arrivals.pop();
      // The column holds the reset, which has been applied already.
      this.kernel.add(neuron, -gain * this.kernel.weight(neuron, neuron));
      this.#transmit(neuron, gain);
    }
    while (this.#recoveries.nextTime <= time) {
      const neuron = this.#recoveries.pop();
      this.#isRefractory[neuron] = 0;
      if (!this.regime.dead[neuron]) this.kernel.mute(neuron, false);
    }
  }

  fire(neuron: number, time: number, gain: number): void {
    const { refractory, delay } = this.regime.conditions;
    if (refractory > 0) {
      this.#isRefractory[neuron] = 1;
      this.kernel.mute(neuron, true);
      this.#recoveries.push(time + refractory, neuron);
    }
    if (delay > 0) {
      this.kernel.add(neuron, gain * this.kernel.weight(neuron, neuron));
      this.#arrivals.push(time + delay, neuron);
    } else {
      this.#transmit(neuron, gain);
    }
  }

  clone(): Circuit {
    const copy = new Circuit(this.size, restoreRandom(this.random.state()));
    copy.regime = this.regime;
    copy.kernel = this.kernel.clone();
    copy.origin = this.origin;
    copy.#leak = this.#leak;
    copy.#arrivals = this.#arrivals.clone();
    copy.#recoveries = this.#recoveries.clone();
    copy.#isRefractory = this.#isRefractory.slice();
    return copy;
  }

  #transmit(neuron: number, gain: number): void {
    if (this.regime.conditions.failure > 0) this.#cancelFailures(neuron, gain);
    this.kernel.transmit(neuron, gain);
  }

  /** The gaps between failing synapses are geometric, so only those that fail cost a draw. */
  #cancelFailures(source: number, gain: number): void {
    const logSuccess = Math.log1p(-this.regime.conditions.failure);
    for (let target = 0; ; target++) {
      target += Math.floor(Math.log(1 - this.random.uniform()) / logSuccess);
      if (!(target < this.size)) return;
      if (target !== source) this.kernel.add(target, -gain * this.kernel.weight(target, source));
    }
  }
}
