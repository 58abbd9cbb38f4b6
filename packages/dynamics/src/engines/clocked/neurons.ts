import type { Random } from "@spikehedron/linalg";
import type { Projection } from "../../network/network.js";
import type { KernelName } from "../integrator.js";

/** The neurons that fired in one step, in rising order. */
export interface Fired {
  readonly neurons: Int32Array;
  /** The number of spikes of each, if that is not 1. */
  readonly amounts?: Float64Array;
}

/** What holds until the next pulse, death or change of plan. */
export interface Surroundings {
  /** b = I + c − T. */
  readonly drive: Float64Array;
  /** 1 for a dead neuron. */
  readonly dead: Uint8Array;
  /** The number of steps after a spike in which a neuron cannot fire. */
  readonly refractorySteps: number;
  /** The standard deviation of what noise adds to V in a step. */
  readonly noise: number;
}

/** What a set of neurons starts from. */
export interface NeuronSetup {
  readonly dt: number;
  /** V − T. */
  readonly margins: Float64Array;
  /** What its own spike adds to each neuron. */
  readonly resets: Float64Array;
  readonly projections: readonly Projection[];
  /** The rates before time 0. */
  readonly rates?: Float64Array;
}

/** The kernel of a clocked engine: the voltages, and what one step does to them. */
export interface Neurons {
  readonly name: KernelName;
  /** The projections, or parts of them, whose input the engine has to work out and hand in. */
  readonly remainder: readonly Projection[];
  /** Whether it fires whole spikes. */
  readonly spikes: boolean;
  /** Whether a neuron has fired in {@link saturationSteps} steps in a row. */
  readonly isSaturated: boolean;
  /** The most steps that the next {@link run} may take. */
  readonly maxSteps: number;
  configure(surroundings: Surroundings): void;
  /** What is added to V in step `k` of the next run. It is given for all steps or for none. */
  setInput(k: number, input: Float64Array): void;
  /** Takes a number of steps, and returns the number of spikes in them. */
  run(steps: number, random: Random): number;
  /** Who fired in step `k` of the last run. */
  fired(k: number): Fired;
  /** V − T. */
  margins(): Float64Array;
  /** The spikes of each neuron so far. */
  counts(): Float64Array;
  /** r of dr/dt = −r + s, if there are no spikes to work it out from. */
  filteredRates?(): Float64Array;
  clone(): Neurons;
}

/** A neuron that fires in this many steps in a row is held back by the clock, not by its input. */
export function saturationSteps(dt: number): number {
  return Math.min(32, Math.max(4, Math.round(1 / dt)));
}
