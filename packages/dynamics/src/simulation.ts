import type { Integrator, KernelName } from "./engines/integrator.js";
import type { Perturbation } from "./network/perturbation.js";
import type { Recorded, Recording } from "./recording/recording.js";
import type { Input, Stimulus } from "./inputs/stimulus.js";

/** How to run a network. Every option may be left out. */
export interface SimulationOptions {
  /** V at time 0. 0 by default. */
  readonly initialVoltages?: ArrayLike<number> | number;
  /**
   * The rate of each neuron before time 0, in spikes per τ. It sets x(0) in every projection and
   * fills the delays with the same. 0 by default. Instant weights have no past, and ignore it.
   */
  readonly initialRates?: ArrayLike<number> | number;
  /**
   * By default the first that can run the network: the exact integrator, Euler's method while noise
   * or a varying input needs it, or the clocked engine for projections.
   */
  readonly integrator?: Integrator;
  /** c(t), added to the network's constant input. */
  readonly stimuli?: readonly Stimulus[];
  /** Noise, damage and hardware limits. */
  readonly perturbations?: readonly Perturbation[];
  /** What to record. */
  readonly record?: Recording;
  /** Fixes everything that is random in the perturbations. 0 by default. */
  readonly seed?: number;
  /**
   * The most spikes in the whole run; one more is an `InputError`, after which the run can still be read. Without it, the budget is
   * 10⁶ + 1000 N in any one τ.
   */
  readonly maxSpikes?: number;
  /** Stops the run within a quarter of a τ, by throwing its reason. The run can still be read. */
  readonly signal?: AbortSignal;
  /** Gets the time reached, at least four times each τ. */
  readonly onProgress?: (time: number) => void;
}

/** The result of a simulation. It covers the times from 0 up to, but not at, `duration`. */
export interface Run extends Recorded {
  /** The time simulated, in τ. */
  readonly duration: number;
  /** The method that ran. It is `euler` if any part of the run used Euler's method. */
  readonly method: Integrator["method"];
  /** Why the default was not the exact integrator. */
  readonly methodReason?: string;
  /** The kernel in use at the end. */
  readonly kernel: KernelName;
  /** The number of spikes of all neurons. */
  readonly spikeCount: number;
  /** The number of spikes of each neuron. Under the rate engine, the integral of its rate. */
  readonly counts: Float64Array;
  /** The neurons that are dead at the end, in rising order. */
  readonly dead: Int32Array;
  /** V at time 0. */
  readonly initialVoltages: Float64Array;
  /** V at the end. */
  readonly finalVoltages: Float64Array;
}

/** A moment of a {@link Simulation}, to return to any number of times within one thread. */
export interface Snapshot {
  /** When it was taken. */
  readonly time: number;
}

/** A running network. Advancing in pieces gives the same spikes as advancing at once. */
export interface Simulation {
  /** The time reached, in τ. */
  readonly time: number;
  /** Runs on for `duration`. */
  advance(duration: number): void;
  /** V now. */
  voltages(): Float64Array;
  /** The number of spikes of each neuron so far. It needs no recording. */
  counts(): Float64Array;
  /** Makes c constant from now on, in place of all stimuli. `null` turns it off. */
  setInput(input: Input | null): void;
  /** Adds a stimulus. Its times count from the start of the simulation, not from now. */
  stimulate(stimulus: Stimulus): void;
  /** Replaces the perturbations from now on. Neurons that no longer are listed as dead revive. */
  setPerturbations(perturbations: readonly Perturbation[]): void;
  /** Saves everything: voltages, spikes on their way, input, perturbations and random state. */
  snapshot(): Snapshot;
  /**
   * Returns to a snapshot, and the recording with it. One from another simulation of the same
   * network brings its integrator and seed along, and the recording begins anew at its time.
   */
  restore(snapshot: Snapshot): void;
  /** The run so far. */
  result(): Run;
}
