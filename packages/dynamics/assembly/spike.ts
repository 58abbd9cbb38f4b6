import { bankInputs } from "./bank";
import { add } from "./neuron";
import { scan, UNEQUAL_HEIGHT } from "./scan";
import {
  columns,
  FOLDED,
  header,
  layout,
  PLAIN,
  sparseStarts,
  sparseTargets,
  sparseValues,
  UNEQUAL,
  zeroColumn,
} from "./state";

const BANK_INTERVAL: u32 = 128;

// `inline.always` makes a copy of the scan for each layout, without the branches of the others.

function scanLayout(column: usize, factor: f32, gain: f64): i32 {
  if (layout == FOLDED) return inline.always(scan(FOLDED, column, factor, gain));
  if (layout == PLAIN) return inline.always(scan(PLAIN, column, factor, gain));
  return inline.always(scan(UNEQUAL, column, factor, gain));
}

function columnOf(source: i32): usize {
  return load<usize>(columns + (source << 2));
}

/** u += gain · W[:, source]. Returns the new leader. */
export function transmit(source: i32, gain: f64): i32 {
  if (++header.spikes % BANK_INTERVAL == 0) bankInputs();
  header.shared += gain * header.offset;
  const end = load<i32>(sparseStarts + (source << 2), 4);
  for (let at = load<i32>(sparseStarts + (source << 2)); at < end; at++) {
    const target = load<i32>(sparseTargets + (at << 2));
    inline.always(add(target, gain * load<f64>(sparseValues + (at << 3))));
  }
  const column = columnOf(source);
  const factor = reinterpret<f32>(reinterpret<u32>(<f32>gain) ^ ((<u32>column) << 31));
  return scanLayout(column & ~1, factor, gain);
}

/**
 * Fires one leader after another under a uniform drive, as far as their columns are ready. Writes
 * them and their gains, then the leader that has yet to fire, and returns the number of spikes.
 */
export function runAhead(
  leader: i32,
  gain: f64,
  stopGain: f64,
  limit: i32,
  neuronsOut: usize,
  gainsOut: usize,
): i32 {
  const drive = header.meanDrive;
  let count = 0;
  for (; drive > 0 && count < limit && columnOf(leader) != 0; count++) {
    const charge = header.leaderCharge;
    const crossing = -charge / drive;
    if (!(charge + drive * gain >= 0 || crossing <= gain)) gain = crossing;
    if (!(gain < stopGain)) break;
    store<i32>(neuronsOut + (count << 2), leader);
    store<f64>(gainsOut + (count << 3), gain);
    leader = inline.always(transmit(leader, gain));
  }
  store<i32>(neuronsOut + (count << 2), leader);
  return count;
}

/** The neuron that is closest in time to its threshold, or one that is above it. */
export function findLeader(gain: f64): i32 {
  return scanLayout(zeroColumn, 0, gain);
}

/** The highest neuron of an UNEQUAL layout. */
export function findHighest(gain: f64): i32 {
  return inline.always(scan(UNEQUAL_HEIGHT, zeroColumn, 0, gain));
}
