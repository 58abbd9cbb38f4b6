import { restoreRandom, type Random } from "@spikehedron/linalg";
import type { Conditions } from "../../network/conditions.js";
import { checkMargins } from "../check-margins.js";
import { EventQueue } from "./event-queue.js";
import type { Integrator } from "../integrator.js";
import { createKernel } from "./kernels/create-kernel.js";
import type { Kernel } from "./kernels/kernel.js";

/** The share of the largest charge that a kernel can still tell from 0, with room to spare. */
const RESOLUTION = 1e-13;
/** Well within the range of float32. */
const SMALLEST_GAP = 1e-30;

/** What holds from one rebase to the next. */
export interface Settings {
  readonly integrator: Integrator;
  readonly conditions: Conditions;
  /** b = I + c − T. */
  readonly drive: Float64Array;
  /** 1 for a dead neuron. */
  readonly dead: Uint8Array;
  /** Whether each neuron gets something of its own in every Euler step, such as noise. */
  readonly hasStepInput: boolean;
}

/** The state of a running network, and what a spike does to it. */
export class NetworkState {
  settings!: Settings;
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
  rebase(time: number, margins: Float64Array, settings: Settings): void {
    const { integrator, conditions, drive, dead, hasStepInput } = settings;
    const charges = new Float64Array(this.size);
    let scale = 0;
    for (let i = 0; i < this.size; i++) {
      charges[i] = margins[i] - drive[i];
      scale = Math.max(scale, Math.abs(charges[i]), Math.abs(drive[i]));
    }
    // With no drive, V nears T for ever. Rounding must not close the gap.
    const gap = Math.max(RESOLUTION * scale, SMALLEST_GAP);
    for (let i = 0; i < this.size; i++) {
      if (drive[i] === 0 && charges[i] < 0) charges[i] = Math.min(charges[i], -gap);
    }
    this.settings = settings;
    this.origin = time;
    this.#leak = integrator.method === "euler" ? -Math.log1p(-integrator.dt) / integrator.dt : 1;
    const { weights } = conditions;
    this.kernel = createKernel(integrator.kernel, { weights, charges, drive, hasStepInput });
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
    const { drive } = this.settings;
    const margins = this.kernel.charges();
    for (let i = 0; i < margins.length; i++) {
      margins[i] = drive[i] + margins[i] / gain;
    }
    return checkMargins(margins);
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
      if (!this.settings.dead[neuron]) this.kernel.mute(neuron, false);
    }
  }

  fire(neuron: number, time: number, gain: number): void {
    const { refractory, delay } = this.settings.conditions;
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

  clone(): NetworkState {
    const copy = new NetworkState(this.size, restoreRandom(this.random.state()));
    copy.settings = this.settings;
    copy.kernel = this.kernel.clone();
    copy.origin = this.origin;
    copy.#leak = this.#leak;
    copy.#arrivals = this.#arrivals.clone();
    copy.#recoveries = this.#recoveries.clone();
    copy.#isRefractory = this.#isRefractory.slice();
    return copy;
  }

  #transmit(neuron: number, gain: number): void {
    if (this.settings.conditions.failure > 0) this.#cancelFailures(neuron, gain);
    this.kernel.transmit(neuron, gain);
  }

  /** The gaps between failing synapses are geometric, so only those that fail cost a draw. */
  #cancelFailures(source: number, gain: number): void {
    const logSuccess = Math.log1p(-this.settings.conditions.failure);
    for (let target = 0; ; target++) {
      target += Math.floor(Math.log(1 - this.random.uniform()) / logSuccess);
      if (!(target < this.size)) return;
      if (target !== source) this.kernel.add(target, -gain * this.kernel.weight(target, source));
    }
  }
}
