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

/** The options of {@link rate}. */
export interface RateOptions {
  /**
   * The time step, which must divide every delay. By default it is 0.02, or less where a delay, a
   * high rate or strong instant weights call for that.
   */
  readonly dt?: number;
}

/** The options of {@link clocked}. */
export interface ClockedOptions extends ExactOptions {
  /**
   * The time step, which must divide every delay. A neuron fires at most once in a step. By default
   * it is 0.02, or less where a delay or a high rate calls for that.
   */
  readonly dt?: number;
  /**
   * The most threads that share the neurons. The spikes are the same for any number. By default it
   * is one for each core, up to 8, or 1 inside a worker thread. A network of fewer than 16,384 neurons
   * uses one thread, and so do the `float64` kernel, browsers and Node before 20.16.
   */
  readonly threads?: number;
}

/**
 * How a simulation moves through time. Made by {@link exact}, {@link euler}, {@link clocked} or
 * {@link rate}.
 */
export type Integrator =
  | (Required<ExactOptions> & {
      /** Jumps from spike to spike. */
      readonly method: "exact";
    })
  | (ClockedOptions &
      Required<ExactOptions> & {
        /** Steps in time, with synapses that take time. */
        readonly method: "clocked";
      })
  | (RateOptions &
      Required<ExactOptions> & {
        /** Steps in time, with rates in place of spikes. */
        readonly method: "rate";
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
    dt: checkStep(dt),
    ties: checkChoice("ties", ties, ["highest", "repeat", "all"]),
  };
}

/**
 * Steps through time, and is the default for a network with projections. Each step integrates the
 * leak and the synapses exactly, and then fires every neuron at or above threshold. As in Brian2, a
 * spike carries the time at which its step began, and takes effect when the step ends.
 *
 * @example
 * ```ts
 * import { clocked, createNetwork, simulate } from "@spikehedron/dynamics";
 *
 * const network = createNetwork({
 *   weights: [[-1]],
 *   thresholds: 1,
 *   input: 2,
 *   projections: [{ weights: [[0.5]], synapse: 0.25, delay: 0.1 }],
 * });
 * const run = simulate(network, { duration: 10, integrator: clocked({ dt: 0.01 }) });
 * console.log(run.method); // → clocked
 * ```
 */
export function clocked({ dt, kernel, threads }: ClockedOptions = {}): Integrator {
  return {
    method: "clocked",
    kernel: exact({ kernel }).kernel,
    ...(dt !== undefined && { dt: checkStep(dt) }),
    ...(threads !== undefined && {
      threads: checkNumber("threads", threads, { min: 1, max: 256, integer: true }),
    }),
  };
}

/**
 * The same network with no spikes. A neuron with the reset γ fires at the rate that holds its
 * voltage at T − γ/2, where a spiking neuron is on average: r = max(0, input − T + γ/2) / γ. The
 * `counts` of a run are the integrals of the rates, and its `spikeCount` is 0.
 *
 * @example
 * ```ts
 * import { createNetwork, rate, simulate } from "@spikehedron/dynamics";
 *
 * const network = createNetwork({ weights: [[-1]], thresholds: 1, input: 10.5 });
 * const run = simulate(network, { duration: 3, initialVoltages: 0.5, integrator: rate() });
 * console.log(run.counts[0].toFixed(2), run.spikeCount); // → 30.00 0
 * ```
 */
export function rate({ dt }: RateOptions = {}): Integrator {
  return { method: "rate", kernel: "float64", ...(dt !== undefined && { dt: checkStep(dt) }) };
}

function checkStep(dt: number): number {
  return checkNumber("dt", dt, { min: 1e-9, max: 0.5 });
}
