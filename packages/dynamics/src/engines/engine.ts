import type { InputSchedule } from "../inputs/input-schedule.js";
import type { Conditions } from "../network/conditions.js";
import type { Network } from "../network/network.js";
import type { SpikeLog } from "../recording/spike-log.js";
import type { Integrator, KernelName } from "./integrator.js";

/** Where a simulation starts. */
export interface Start {
  readonly network: Network;
  readonly voltages: Float64Array;
  /** The rate of each neuron before time 0. */
  readonly rates?: Float64Array;
  readonly seed: number;
  /** The caller's choice, if there was one. */
  readonly integrator?: Integrator;
}

/** What a live simulation may change while it runs. */
export interface Plan {
  readonly inputs: InputSchedule;
  readonly conditions: Conditions;
}

/** One way to move a network through time. */
export interface Method {
  /** What messages call it. */
  readonly title: string;
  /** Checks an integrator of this method, or makes the default one. */
  integrator(options?: object): Integrator;
  /** What it cannot simulate here and why, or nothing if it can run the plan. */
  obstacle(network: Network, plan: Plan): string | undefined;
  start(start: Start, plan: Plan, integrator: Integrator): Engine;
}

/** A running network. Its spikes never depend on where it was stopped. */
export interface Engine {
  /** The time reached. It stays true to the spikes when {@link runUntil} throws. */
  readonly time: number;
  readonly kernel: KernelName;
  /** 1 for each neuron that is dead now. */
  readonly dead: Uint8Array;
  /** Takes effect from now on. If it throws, nothing has changed. */
  setPlan(plan: Plan, integrator: Integrator): void;
  /** Fires the spikes before `end`. */
  runUntil(end: number, log: SpikeLog): void;
  /** V − T. */
  margins(): Float64Array;
  /** The spikes of each neuron, from an engine that counts them itself and not in the log. */
  counts?(): Float64Array;
  /** r of dr/dt = −r + s, from an engine that has no spikes to work it out from. */
  filteredRates?(): Float64Array | undefined;
  /** An independent copy, equal to the last bit. */
  clone(): Engine;
}
