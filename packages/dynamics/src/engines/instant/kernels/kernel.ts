import type { KernelName } from "../../integrator.js";
import type { Network } from "../../../network/network.js";

/**
 * The voltages of a network, and the O(N) operations on them.
 *
 * Between spikes all voltages decay at one rate toward I + c. So with the gain g = eᵗ, the charge
 * u = (V − I − c) g changes only at spikes, and V − T = b + u / g for the drive b = I + c − T.
 */
export interface Kernel {
  readonly name: KernelName;
  /** The gain at which the neuron from the last {@link next} fires, or Infinity if none will. */
  readonly nextGain: number;
  /** The highest neuron at or above threshold at `gain`, or else the first to get there. */
  next(gain: number): number;
  /** u += gain · W[:, neuron]. */
  transmit(neuron: number, gain: number): void;
  /**
   * Takes up to `limit` turns of {@link next} and {@link transmit} below `stopGain`, in one call.
   * It is a shortcut that may stop at any point. The result holds until the kernel is next used.
   */
  runAhead?(gain: number, stopGain: number, limit: number): SpikeBatch;
  /** u[neuron] += amount. */
  add(neuron: number, amount: number): void;
  /** u += scale · ξ, with ξ of unit variance and fixed by the 32-bit `seed`. */
  addNoise(scale: number, seed: number): void;
  /** A muted neuron sums its input, but {@link next} passes it over. */
  mute(neuron: number, isMuted: boolean): void;
  /** W[target, source]. */
  weight(target: number, source: number): number;
  /** A copy of u. */
  charges(): Float64Array;
  /** An independent copy, equal to the last bit. */
  clone(): Kernel;
}

/** Spikes in order: the first `count` entries of each array. */
export interface SpikeBatch {
  readonly count: number;
  readonly neurons: Int32Array;
  readonly gains: Float64Array;
}

/** What a kernel starts from, at gain 1. */
export interface KernelSetup {
  readonly weights: Network["weights"];
  readonly charges: Float64Array;
  readonly drive: Float64Array;
  /** Whether each neuron gets something of its own in every Euler step, such as noise. */
  readonly hasStepInput: boolean;
}

/** When a neuron reaches threshold, u + b g ≥ 0, from `gain` on. */
export function crossingGain(charge: number, drive: number, gain: number): number {
  if (charge + drive * gain >= 0) return gain;
  return drive > 0 ? Math.max(gain, -charge / drive) : Infinity;
}
