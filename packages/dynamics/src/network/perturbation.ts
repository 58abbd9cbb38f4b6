import { InputError } from "@spikehedron/linalg";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";

/** Which neurons die, and when. Give `neurons` or `share`. */
export interface Lesion {
  /** Their indices. */
  readonly neurons?: ArrayLike<number>;
  /** The share of all neurons, drawn with the simulation's seed. */
  readonly share?: number;
  /** When they die. 0 by default. */
  readonly at?: number;
}

/** A departure from the ideal network, as plain data. At strength 0 it changes nothing. */
export type Perturbation =
  | {
      /** What is perturbed. */
      readonly kind: "noise" | "refractory" | "delay" | "failure" | "weightNoise" | "weightBits";
      /** By how much, in the unit of the function that made it. */
      readonly strength: number;
    }
  | (Lesion & {
      /** Neurons die. */
      readonly kind: "dead";
    });

/**
 * Independent white noise on each voltage, which needs a time step. Each step adds
 * about √(2 dt) σ ξ, so a free membrane has standard deviation σ.
 */
export function voltageNoise(sigma: number): Perturbation {
  return { kind: "noise", strength: checkNumber("noise", sigma, { min: 0 }) };
}

/** After a spike, a neuron cannot fire for `period`. Its voltage goes on summing its input. */
export function refractory(period: number): Perturbation {
  return { kind: "refractory", strength: checkNumber("refractory", period, { min: 0 }) };
}

/** A spike reaches the other neurons `time` later, on top of any projection's delay. The neuron's own reset is not delayed. */
export function delay(time: number): Perturbation {
  return { kind: "delay", strength: checkNumber("delay", time, { min: 0 }) };
}

/** Each synapse drops each spike with this probability, independently. Resets never fail. */
export function synapticFailure(probability: number): Perturbation {
  return { kind: "failure", strength: checkNumber("failure", probability, { min: 0, max: 1 }) };
}

/**
 * Adds a fixed Gaussian error to each synapse, of `strength` times the standard deviation of all
 * synapses. The resets, on the diagonal, stay as they are.
 */
export function weightNoise(strength: number): Perturbation {
  return { kind: "weightNoise", strength: checkNumber("weightNoise", strength, { min: 0 }) };
}

/**
 * Rounds each synapse to one of 2^bits evenly spaced levels, from the lowest synapse to the
 * highest. The resets, on the diagonal, stay as they are. 0 bits means no rounding.
 */
export function roundedWeights(bits: number): Perturbation {
  const strength = checkNumber("weightBits", bits, { min: 0, max: 52, integer: true });
  return { kind: "weightBits", strength };
}

/**
 * Neurons that never fire from a given time on. Spikes that are on their way still arrive.
 * @example
 * ```ts
 * import { createNetwork, deadNeurons, simulate } from "@spikehedron/dynamics";
 *
 * const network = createNetwork({ weights: [[-1]], thresholds: 1, input: 2 });
 * const perturbations = [deadNeurons({ neurons: [0] })];
 * console.log(simulate(network, { duration: 5, perturbations }).spikeCount); // → 0
 * ```
 */
export function deadNeurons({ neurons, share, at = 0 }: Lesion): Perturbation {
  checkNumber("The time of death", at, { min: 0 });
  if ((neurons === undefined) === (share === undefined)) {
    throw new InputError("deadNeurons takes either neurons or share.");
  }
  if (neurons === undefined) {
    return { kind: "dead", at, share: checkNumber("The dead share", share, { min: 0, max: 1 }) };
  }
  checkLength("neurons", neurons);
  return { kind: "dead", at, neurons: Array.from(neurons) };
}
