import type { NetworkState } from "./network-state.js";
import type { InputSchedule } from "../../inputs/input-schedule.js";
import type { SpikeLog } from "../../recording/spike-log.js";

/**
 * The part in which the integrators differ: when neurons fire between two events. A stepper's
 * state never depends on where it was stopped, so a run in pieces equals a run at once.
 */
export interface Stepper {
  /** Notes that an event at `time` has changed the state. */
  resume(time: number, gain: number): void;
  /** Fires the spikes before `stop`, or returns false as soon as one has scheduled an event. */
  fireBefore(stop: number, state: NetworkState, log: SpikeLog, inputs: InputSchedule): boolean;
  /** The time of the spike or step that was in hand when {@link fireBefore} threw. */
  timeReached(state: NetworkState): number;
  clone(): Stepper;
}
