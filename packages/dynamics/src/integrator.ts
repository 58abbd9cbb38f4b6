import { InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";

/** What does the arithmetic: WebAssembly SIMD, or the plain TypeScript loop that is its reference. */
export type KernelName = "simd" | "float64";

/**
 * Who fires when several neurons are above threshold in one Euler step.
 * - `highest`: only the highest. The network can then fire at most 1/dt spikes per τ.
 * - `repeat`: the highest, and then the rest are looked at again, until none is left above.
 * - `all`: all at once, as in Brian2.
 */
export type TiePolicy = "highest" | "repeat" | "all";

/** The options of {@link exact}. */
export interface ExactOptions {
  /** `simd` by default. It gives way to `float64` where WebAssembly SIMD is missing. */
  readonly kernel?: KernelName;
}

/** The options of {@link euler}. */
export interface EulerOptions extends ExactOptions {
  /** The time step. 1e-4 by default. */
  readonly dt?: number;
  /** `repeat` by default. */
  readonly ties?: TiePolicy;
}

/** How a simulation moves through time. Made by {@link exact} or {@link euler}. */
export type Integrator =
  | (Required<ExactOptions> & {
      /** Jumps from spike to spike. */
      readonly method: "exact";
    })
  | (Required<EulerOptions> & {
      /** Steps in time. */
      readonly method: "euler";
    });

function checkChoice<Choice>(name: string, value: Choice, choices: Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new InputError(
    `${name} must be one of ${choices.join(", ")}, but is ${JSON.stringify(value)}.`,
  );
}

/**
 * Jumps from one spike to the next, in closed form. When several neurons are above threshold,
 * the highest fires first and the rest are looked at again.
 */
export function exact({ kernel = "simd" }: ExactOptions = {}): Integrator {
  return { method: "exact", kernel: checkChoice("kernel", kernel, ["simd", "float64"]) };
}

/** Forward Euler: V += dt (−V + I + c), with spikes only at multiples of dt. */
export function euler({ dt = 1e-4, ties = "repeat", kernel }: EulerOptions = {}): Integrator {
  return {
    method: "euler",
    kernel: exact({ kernel }).kernel,
    dt: checkNumber("dt", dt, { min: 1e-9, max: 0.5 }),
    ties: checkChoice("ties", ties, ["highest", "repeat", "all"]),
  };
}
