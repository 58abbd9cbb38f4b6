import { InputError } from "@spikehedron/linalg";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";

/** One value for each neuron, or one number for all. */
export type Input = ArrayLike<number> | number;

/** An input that turns on and stays on. */
export interface Step {
  /** When it turns on. */
  readonly at: number;
  /** c from then on. */
  readonly input: Input;
}

/** An input that is on for a while. */
export interface Pulse {
  /** When it turns on. */
  readonly start: number;
  /** How long it stays on. */
  readonly duration: number;
  /** c while it is on. */
  readonly input: Input;
}

/** Pulses, one after another. */
export interface Sequence {
  /** When the first turns on. 0 by default. */
  readonly start?: number;
  /** c during each pulse. */
  readonly inputs: readonly Input[];
  /** How long each stays on. */
  readonly duration: number;
  /** The pause between two. 0 by default. */
  readonly gap?: number;
}

/**
 * A part of c(t) in dV/dt = −V + I + c(t). The membrane filters it: after a step of height c the
 * voltage rises as c (1 − e⁻ᵗ), and does not jump. Stimuli add up, and their times are those of
 * the simulation's clock.
 */
export interface Stimulus {
  /** The piecewise-constant part. */
  readonly pulses: readonly Pulse[];
  /** The part that may change at any time, which needs a time step. */
  readonly varying?: (time: number) => Input;
}

function copyInput(input: Input): Input {
  if (typeof input === "number") return checkNumber("input", input);
  checkLength("input", input);
  return checkVector("input", input, input.length);
}

/** An input that turns on and stays on. */
export function step({ at, input }: Step): Stimulus {
  const start = checkNumber("at", at, { min: 0 });
  return { pulses: [{ start, duration: Infinity, input: copyInput(input) }] };
}

/**
 * An input that is on for a while.
 * @example
 * ```ts
 * import { createNetwork, pulse, simulate } from "@spikehedron/dynamics";
 *
 * const network = createNetwork({ weights: [[-1]], thresholds: 1, input: 0 });
 * const stimuli = [pulse({ start: 2, duration: 1, input: [2] })];
 * console.log(simulate(network, { duration: 5, stimuli }).spikeCount); // → 1
 * ```
 */
export function pulse({ start, duration, input }: Pulse): Stimulus {
  checkNumber("start", start, { min: 0 });
  checkNumber("duration", duration, { min: 0 });
  return { pulses: [{ start, duration, input: copyInput(input) }] };
}

/** Pulses of equal duration, one after another. */
export function sequence({ start = 0, inputs, duration, gap = 0 }: Sequence): Stimulus {
  checkLength("inputs", inputs);
  checkNumber("start", start, { min: 0 });
  const period =
    checkNumber("duration", duration, { min: 0 }) + checkNumber("gap", gap, { min: 0 });
  return {
    pulses: Array.from(inputs).flatMap(
      (input, k) => pulse({ start: start + k * period, duration, input }).pulses,
    ),
  };
}

/** Any function of time. It is called once in each time step. */
export function varying(input: (time: number) => Input): Stimulus {
  if (typeof input !== "function") {
    throw new InputError("varying takes a function from the time to the input.");
  }
  return { pulses: [], varying: input };
}
