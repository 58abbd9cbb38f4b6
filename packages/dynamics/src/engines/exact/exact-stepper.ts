import type { NetworkState } from "../instant/network-state.js";
import type { SpikeBatch } from "../instant/kernels/kernel.js";
import type { SpikeLog } from "../../recording/spike-log.js";
import type { Stepper } from "../instant/stepper.js";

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

  fireBefore(stop: number, state: NetworkState, log: SpikeLog): boolean {
    const { kernel, origin } = state;
    const { delay, refractory, failure } = state.settings.conditions;
    const schedules = delay > 0 || refractory > 0;
    const stopGain = state.gainAt(stop);
    for (;;) {
      if (!schedules && failure === 0 && kernel.runAhead) {
        this.#logBatch(kernel.runAhead(this.#gain, stopGain, log.room), origin, log);
      }
      const neuron = kernel.next(this.#gain);
      const gain = kernel.nextGain;
      if (!(gain < stopGain)) return true;
      const time = this.#timeAt(gain, origin);
      this.#gain = gain;
      log.push(neuron, time);
      state.fire(neuron, time, gain);
      if (schedules) return false;
    }
  }

  timeReached({ origin }: NetworkState): number {
    return this.#timeAt(this.#gain, origin);
  }

  clone(): Stepper {
    const copy = new ExactStepper();
    copy.resume(this.#eventTime, this.#gain);
    return copy;
  }

  #timeAt(gain: number, origin: number): number {
    return Math.max(this.#eventTime, origin + Math.log(gain));
  }

  #logBatch({ count, neurons, gains }: SpikeBatch, origin: number, log: SpikeLog): void {
    if (!log.keepsTimes) log.count(neurons, count);
    else for (let k = 0; k < count; k++) log.push(neurons[k], this.#timeAt(gains[k], origin));
    if (count > 0) this.#gain = gains[count - 1];
  }
}
