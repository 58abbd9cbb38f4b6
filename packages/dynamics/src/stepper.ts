import type { Circuit } from "./circuit.js";
import type { InputSchedule } from "./input-schedule.js";
import type { SpikeLog } from "./spike-log.js";

/**
 * The part in which the integrators differ: when neurons fire between two events. A stepper's
 * state never depends on where it was stopped, so a run in pieces equals a run at once.
 */
export interface Stepper {
  /** Notes that an event at `time` has changed the circuit. */
  resume(time: number, gain: number): void;
  /** Fires the spikes before `stop`, or returns false as soon as one has scheduled an event. */
  fireBefore(stop: number, circuit: Circuit, log: SpikeLog, inputs: InputSchedule): boolean;
  clone(): Stepper;
}
