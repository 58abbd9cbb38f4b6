import { fireWithinGroup, staysInGroup } from "./fire-within-group";
import { scan, UNEQUAL_HEIGHT } from "./scan";
import { header, zeroColumn } from "./state";
import { columnOf, crossingGain, scanLayout, transmit } from "./transmit";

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
  while (drive > 0 && count < limit && columnOf(leader) != 0) {
    gain = inline.always(crossingGain(drive, gain));
    if (!(gain < stopGain)) break;
    const source = leader;
    store<i32>(neuronsOut + (count << 2), source);
    store<f64>(gainsOut + (count << 3), gain);
    count++;
    leader = inline.always(transmit(source, gain));
    if (inline.always(staysInGroup(leader, source))) {
      const neuronsAt = neuronsOut + (count << 2);
      count += fireWithinGroup(
        leader,
        gain,
        stopGain,
        limit - count,
        neuronsAt,
        gainsOut + (count << 3),
      );
      leader = load<i32>(neuronsOut + (count << 2));
      gain = load<f64>(gainsOut + ((count - 1) << 3));
    }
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
