import type { NetworkState } from "../instant/network-state.js";
import type { InputSchedule } from "../../inputs/input-schedule.js";
import { firstStepFrom } from "../grid.js";
import type { TiePolicy } from "../integrator.js";
import type { SpikeLog } from "../../recording/spike-log.js";
import type { Stepper } from "../instant/stepper.js";

/**
 * Looks at the thresholds only at multiples of dt. The leak, V += dt (I + c − V), is the same
 * factor for all neurons, so it goes into the gain and a step without a spike costs O(1).
 */
export class EulerStepper implements Stepper {
  /** The index of the next step. */
  #step: number;
  /** No neuron reaches threshold below this gain. */
  #quietUntil = 0;
  /** The gain of the next step, or 0 if it has to be worked out from the time. */
  #gain = 0;
  readonly #dt: number;
  readonly #ties: TiePolicy;

  constructor(dt: number, ties: TiePolicy, time: number) {
    this.#dt = dt;
    this.#ties = ties;
    this.#step = firstStepFrom(time, dt);
  }

  resume(): void {
    this.#quietUntil = 0;
    this.#gain = 0;
  }

  fireBefore(stop: number, state: NetworkState, log: SpikeLog, inputs: InputSchedule): boolean {
    const dt = this.#dt;
    const { conditions, hasStepInput } = state.settings;
    const schedules = conditions.delay > 0 || conditions.refractory > 0;
    const growth = 1 / (1 - dt);
    const stopStep = firstStepFrom(stop, dt);
    this.#gain ||= state.gainAt(this.#step * dt);
    while (this.#step < stopStep) {
      const time = this.#step * dt;
      const gain = this.#gain;
      const hasFired =
        (hasStepInput || gain >= this.#quietUntil) && this.#fire(state, log, time, gain);
      this.#gain = gain * growth;
      if (hasStepInput) this.#addStepInput(state, inputs, time, this.#gain);
      this.#step++;
      if (hasFired && schedules) return false;
    }
    return true;
  }

  timeReached(): number {
    return this.#step * this.#dt;
  }

  clone(): Stepper {
    const copy = new EulerStepper(this.#dt, this.#ties, 0);
    copy.#step = this.#step;
    copy.#quietUntil = this.#quietUntil;
    copy.#gain = this.#gain;
    return copy;
  }

  /** V(t + dt) += dt c(t) + √(2 dt) σ ξ, where `gain` is that at t + dt. */
  #addStepInput(
    { kernel, random, settings }: NetworkState,
    inputs: InputSchedule,
    time: number,
    gain: number,
  ): void {
    const dt = this.#dt;
    inputs.forEachVarying(time, (neuron, value) => kernel.add(neuron, gain * dt * value));
    const { noise } = settings.conditions;
    if (noise === 0) return;
    kernel.addNoise(gain * Math.sqrt(2 * dt) * noise, Math.floor(random.uniform() * 2 ** 32));
  }

  /** Fires by the tie policy, and tells whether any neuron did. */
  #fire(state: NetworkState, log: SpikeLog, time: number, gain: number): boolean {
    const { kernel } = state;
    const before = log.total;
    let neuron = kernel.next(gain);
    if (this.#ties === "all" && kernel.nextGain <= gain) {
      for (const each of allAbove(state, gain)) {
        log.push(each, time);
        state.fire(each, time, gain);
      }
      kernel.next(gain);
    } else {
      while (kernel.nextGain <= gain) {
        log.push(neuron, time);
        state.fire(neuron, time, gain);
        neuron = kernel.next(gain);
        if (this.#ties === "highest") break;
      }
    }
    this.#quietUntil = kernel.nextGain;
    return log.total > before;
  }
}

/** The neurons at or above threshold, highest first. */
function allAbove({ kernel }: NetworkState, gain: number): number[] {
  const neurons: number[] = [];
  for (let neuron = kernel.next(gain); kernel.nextGain <= gain; neuron = kernel.next(gain)) {
    neurons.push(neuron);
    kernel.mute(neuron, true);
  }
  for (const neuron of neurons) kernel.mute(neuron, false);
  return neurons;
}
