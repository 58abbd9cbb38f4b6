import type { Circuit } from "./circuit.js";
import type { Volley } from "./kernels/kernel.js";
import type { SpikeLog } from "./spike-log.js";
import type { Stepper } from "./stepper.js";

/** Jumps from spike to spike: neuron j reaches threshold at g = −u_j / b_j, and t = ln g. */
export class ExactStepper implements Stepper {
  /** The time of the last event, which rounding must not put a later spike before. */
  #eventTime = 0;
  /** The gain at the last spike or event. */
  #gain = 1;

  resume(time: number, gain: number): void {
    this.#eventTime = time;
    this.#gain = gain;
  }

  fireBefore(stop: number, circuit: Circuit, log: SpikeLog): boolean {
    const { kernel, origin } = circuit;
    const { delay, refractory, failure } = circuit.regime.conditions;
    const schedules = delay > 0 || refractory > 0;
    const stopGain = circuit.gainAt(stop);
    for (;;) {
      if (!schedules && failure === 0 && kernel.runAhead) {
        this.#logVolley(kernel.runAhead(this.#gain, stopGain, log.room), origin, log);
      }
      const neuron = kernel.next(this.#gain);
      const gain = kernel.nextGain;
      if (!(gain < stopGain)) return true;
      const time = this.#timeAt(gain, origin);
      log.push(neuron, time);
      circuit.fire(neuron, time, gain);
      this.#gain = gain;
      if (schedules) return false;
    }
  }

  clone(): Stepper {
    const copy = new ExactStepper();
    copy.resume(this.#eventTime, this.#gain);
    return copy;
  }

  #timeAt(gain: number, origin: number): number {
    return Math.max(this.#eventTime, origin + Math.log(gain));
  }

  #logVolley({ count, neurons, gains }: Volley, origin: number, log: SpikeLog): void {
    if (!log.keepsTimes) log.count(neurons, count);
    else for (let k = 0; k < count; k++) log.push(neurons[k], this.#timeAt(gains[k], origin));
    if (count > 0) this.#gain = gains[count - 1];
  }
}
