import { addOwn } from "./neuron";
import { scan, UNEQUAL_HEIGHT } from "./scan";
import {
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

function scanLayout(column: usize, factor: f32, gain: f64): i32 {
  if (layout == FOLDED) return scan(FOLDED, column, factor, gain);
  if (layout == PLAIN) return scan(PLAIN, column, factor, gain);
  return scan(UNEQUAL, column, factor, gain);
}

/** u += gain · W[:, source], whose dense part is sign · column. Returns the new leader. */
export function transmit(source: i32, column: usize, sign: f32, gain: f64): i32 {
  header.shared += gain * header.offset;
  const end = load<i32>(sparseStarts + (source << 2), 4);
  for (let at = load<i32>(sparseStarts + (source << 2)); at < end; at++) {
    addOwn(load<i32>(sparseTargets + (at << 2)), gain * load<f64>(sparseValues + (at << 3)));
  }
  return scanLayout(column, sign * <f32>gain, gain);
}

/** The neuron that is closest in time to its threshold, or one that is above it. */
export function findLeader(gain: f64): i32 {
  return scanLayout(zeroColumn, 0, gain);
}

/** The highest neuron of an UNEQUAL layout. */
export function findHighest(gain: f64): i32 {
  return scan(UNEQUAL_HEIGHT, zeroColumn, 0, gain);
}
