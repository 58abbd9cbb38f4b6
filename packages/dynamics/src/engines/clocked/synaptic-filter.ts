import { addScaled } from "@spikehedron/linalg";
import type { Projection } from "../../network/network.js";

/** Smaller values are set to 0, since processors are slow on those that underflow. */
const NEGLIGIBLE = 1e-30;

/** A synapse and its delay over one step. The charge q = τ_s x is what has yet to enter the cell. */
export interface Kinetics {
  /** The delay, in steps. */
  readonly delay: number;
  /** The share of q that is left after a step: e^(−dt/τ_s). */
  readonly decay: number;
  /** What a unit of q has added to V by the end of a step: (e^(−dt) − e^(−dt/τ_s)) / (1 − τ_s). */
  readonly effect: number;
}

export function kineticsOf({ synapse, delay }: Projection, dt: number): Kinetics {
  const decay = Math.exp(-dt / synapse);
  // Near τ_s = 1 the quotient is 0/0, which expm1 resolves.
  const gap = dt / synapse - dt;
  const effect =
    Math.abs(gap) < 1
      ? (dt / synapse) * decay * (gap === 0 ? 1 : Math.expm1(gap) / gap)
      : (Math.exp(-dt) - decay) / (1 - synapse);
  return { delay: Math.round(delay / dt), decay, effect };
}

/** A delay and a synapse, for any linear function of the spikes: W s itself, or a factor's R s. */
export class SynapticFilter<Message> {
  /** q, to which arriving spikes are added. */
  readonly charges: Float64Array;
  readonly kinetics: Kinetics;
  readonly #projection: Projection;
  readonly #dt: number;
  readonly #past?: Float64Array;
  /** What was sent in each of the last steps, by step modulo the length of the way. */
  #inTransit: Message[] = [];
  #stepsSent = 0;
  #step = 0;

  /** `past` is that linear function of the rates before time 0. */
  constructor(projection: Projection, dt: number, width: number, past?: Float64Array) {
    this.#projection = projection;
    this.#dt = dt;
    this.#past = past;
    this.kinetics = kineticsOf(projection, dt);
    this.charges = new Float64Array(width);
    if (past) addScaled(this.charges, projection.synapse, past);
  }

  /** Sends the spikes of the next step on their way. They arrive 1 + delay steps later. */
  send(message: Message): void {
    this.#inTransit[this.#stepsSent++ % (this.kinetics.delay + 1)] = message;
  }

  /** Begins a step, and returns the spikes that the caller has to add to the charges. */
  receive(): Message | undefined {
    const { delay } = this.kinetics;
    const step = this.#step++;
    if (step > delay) return this.#inTransit[step % (delay + 1)];
    if (step > 0 && this.#past) addScaled(this.charges, this.#dt, this.#past);
    return undefined;
  }

  /** Ends a step, and adds what the charges did to V in it to `output`. */
  release(output: Float64Array): void {
    const { charges } = this;
    const { decay, effect } = this.kinetics;
    for (let i = 0; i < charges.length; i++) {
      const charge = Math.abs(charges[i]) < NEGLIGIBLE ? 0 : charges[i];
      output[i] += effect * charge;
      charges[i] = decay * charge;
    }
  }

  clone(): SynapticFilter<Message> {
    const copy = new SynapticFilter<Message>(
      this.#projection,
      this.#dt,
      this.charges.length,
      this.#past,
    );
    copy.charges.set(this.charges);
    copy.#inTransit = this.#inTransit.slice();
    copy.#stepsSent = this.#stepsSent;
    copy.#step = this.#step;
    return copy;
  }
}
