import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import type { Circuit } from "./circuit.js";
import type { InputSchedule } from "./input-schedule.js";
import type { TiePolicy } from "./integrator.js";
import type { SpikeLog } from "./spike-log.js";
import type { Stepper } from "./stepper.js";

/** A time within this share of a step from the grid is on it: 3 × 0.1 is not quite 0.3. */
const GRID_TOLERANCE = 1e-5;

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
    this.#step = Math.ceil(time / dt - GRID_TOLERANCE);
  }

  resume(): void {
    this.#quietUntil = 0;
    this.#gain = 0;
  }

  fireBefore(stop: number, circuit: Circuit, log: SpikeLog, inputs: InputSchedule): boolean {
    const dt = this.#dt;
    const { conditions, isStirred } = circuit.regime;
    const schedules = conditions.delay > 0 || conditions.refractory > 0;
    const growth = 1 / (1 - dt);
    const stopStep = stop / dt - GRID_TOLERANCE;
    this.#gain ||= circuit.gainAt(this.#step * dt);
    while (this.#step < stopStep) {
      const time = this.#step * dt;
      const gain = this.#gain;
      const hasFired =
        (isStirred || gain >= this.#quietUntil) && this.#fire(circuit, log, time, gain);
      this.#gain = gain * growth;
      if (isStirred) this.#stir(circuit, inputs, time, this.#gain);
      this.#step++;
      if (hasFired && schedules) return false;
    }
    return true;
  }

  clone(): Stepper {
    const copy = new EulerStepper(this.#dt, this.#ties, 0);
    copy.#step = this.#step;
    copy.#quietUntil = this.#quietUntil;
    copy.#gain = this.#gain;
    return copy;
  }

  /** V(t + dt) += dt c(t) + √(2 dt) σ ξ, where `gain` is that at t + dt. */
  #stir(
    { kernel, random, regime, size }: Circuit,
    inputs: InputSchedule,
    time: number,
    gain: number,
  ): void {
    const dt = this.#dt;
    for (const inputAt of inputs.functions) {
      const input = inputAt(time);
      if (typeof input !== "number") checkLength("A varying input", input, size);
      for (let i = 0; i < size; i++) {
        const value = typeof input === "number" ? input : input[i];
        if (!Number.isFinite(value)) checkNumber(`The varying input to neuron ${i}`, value);
        if (value !== 0) kernel.add(i, gain * dt * value);
      }
    }
    const { noise } = regime.conditions;
    if (noise === 0) return;
    kernel.addNoise(gain * Math.sqrt(2 * dt) * noise, Math.floor(random.uniform() * 2 ** 32));
  }

  /** Fires by the tie policy, and tells whether any neuron did. */
  #fire(circuit: Circuit, log: SpikeLog, time: number, gain: number): boolean {
    const { kernel } = circuit;
    const before = log.total;
    let neuron = kernel.next(gain);
    if (this.#ties === "all" && kernel.nextGain <= gain) {
      for (const each of allAbove(circuit, gain)) {
        log.push(each, time);
        circuit.fire(each, time, gain);
      }
      kernel.next(gain);
    } else {
      while (kernel.nextGain <= gain) {
        log.push(neuron, time);
        circuit.fire(neuron, time, gain);
        neuron = kernel.next(gain);
        if (this.#ties === "highest") break;
      }
    }
    this.#quietUntil = kernel.nextGain;
    return log.total > before;
  }
}

/** The neurons at or above threshold, highest first. */
function allAbove({ kernel }: Circuit, gain: number): number[] {
  const neurons: number[] = [];
  for (let neuron = kernel.next(gain); kernel.nextGain <= gain; neuron = kernel.next(gain)) {
    neurons.push(neuron);
    kernel.mute(neuron, true);
  }
  for (const neuron of neurons) kernel.mute(neuron, false);
  return neurons;
}
