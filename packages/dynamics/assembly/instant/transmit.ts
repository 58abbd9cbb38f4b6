import { flushInputs } from "./flush-inputs";
import { add } from "./neuron";
import { scan } from "./scan";
import {
  columns,
  GROUPED,
  header,
  layout,
  UNGROUPED,
  sparseStarts,
  sparseTargets,
  sparseValues,
  UNEQUAL,
} from "./state";

export const FLUSH_INTERVAL: u32 = 128;

/** `inline.always` makes a copy of the scan for each layout, without the branches of the others. */
export function scanLayout(column: usize, factor: f32, gain: f64): i32 {
  if (layout == GROUPED) return inline.always(scan(GROUPED, column, factor, gain));
  if (layout == UNGROUPED) return inline.always(scan(UNGROUPED, column, factor, gain));
  return inline.always(scan(UNEQUAL, column, factor, gain));
}

export function columnOf(source: i32): usize {
  return load<usize>(columns + (source << 2));
}

/** Adds gain times the offset, and times the source's sparse weights. */
export function transmitSparse(source: i32, gain: f64): void {
  if (++header.spikes % FLUSH_INTERVAL == 0) flushInputs();
  header.shared += gain * header.offset;
  const end = load<i32>(sparseStarts + (source << 2), 4);
  for (let at = load<i32>(sparseStarts + (source << 2)); at < end; at++) {
    const target = load<i32>(sparseTargets + (at << 2));
    inline.always(add(target, gain * load<f64>(sparseValues + (at << 3))));
  }
}

/** Adds gain times a column, and returns the new leader. */
export function transmitColumn(column: usize, gain: f64): i32 {
  const factor = reinterpret<f32>(reinterpret<u32>(<f32>gain) ^ ((<u32>column) << 31));
  return scanLayout(column & ~1, factor, gain);
}

/** u += gain · W[:, source]. Returns the new leader. */
export function transmit(source: i32, gain: f64): i32 {
  inline.always(transmitSparse(source, gain));
  return inline.always(transmitColumn(columnOf(source), gain));
}

/** When the leader reaches threshold under a uniform drive, from `gain` on. */
export function crossingGain(drive: f64, gain: f64): f64 {
  const charge = header.leaderCharge;
  const crossing = -charge / drive;
  if (charge + drive * gain >= 0 || crossing <= gain) return gain;
  return crossing;
}
