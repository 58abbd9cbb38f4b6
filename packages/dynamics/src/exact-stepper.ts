import type { Circuit } from "./circuit.js";
import type { SpikeLog } from "./spike-log.js";
import type { Stepper } from "./stepper.js";

/** Jumps from spike to spike: neuron j reaches threshold at g = −u_j / b_j, and t = ln g. */
export class ExactStepper implements Stepper {
  #eventTime: number;
  #gain: number;

  constructor(eventTime = 0, gain = 1) {
    this.#eventTime = eventTime;
    this.#gain = gain;
  }

  resume(time: number, gain: number): void {
    this.#eventTime = time;
    this.#gain = gain;
  }

  fireBefore(stop: number, circuit: Circuit, log: SpikeLog): boolean {
    const { kernel, origin, regime } = circuit;
    const schedules = regime.conditions.delay > 0 || regime.conditions.refractory > 0;
    const needsTime = schedules || log.keepsTimes;
    const stopGain = circuit.gainAt(stop);
    for (;;) {
      const neuron = kernel.next(this.#gain);
      const gain = kernel.nextGain;
      if (!(gain < stopGain)) return true;
      const time = needsTime ? Math.max(this.#eventTime, origin + Math.log(gain)) : 0;
      log.push(neuron, time);
      circuit.fire(neuron, time, gain);
      this.#gain = gain;
      if (schedules) return false;
    }
  }

  clone(): Stepper {
    return new ExactStepper(this.#eventTime, this.#gain);
  }
}
