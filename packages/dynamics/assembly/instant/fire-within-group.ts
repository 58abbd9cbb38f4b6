// Neurons that share a group tend to fire in bursts. While no other group can have caught up, a spike
// updates that one group alone, with no scan. The others get its column later, spike by spike, so
// every rounding is the same as with a scan at each spike.
import { groupOf, leafOf } from "./neuron";
import { bestOutside, largestIn, leaderIn } from "./scan";
import {
  blockBytes,
  blocks,
  blocksEnd,
  GROUPED,
  header,
  layout,
  OPPOSITE_TOP,
  ROW,
  sparseStarts,
  sparseTargets,
  TOP,
} from "./state";
import { FLUSH_INTERVAL, columnOf, crossingGain, transmitColumn, transmitSparse } from "./transmit";

/** Fewer neurons than about this make bursts too short to repay their start. */
const MIN_GROUP_SIZE: u32 = 16;
/** Room in the bound on the other groups, for the rounding of their inputs and of their scores. */
const INPUT_SLACK: f32 = 1.01;
const SCORE_SLACK: f32 = 1e-6;

/** Whether the leader is like the neuron that has just fired, and one of many. */
export function staysInGroup(leader: i32, source: i32): bool {
  if (layout != GROUPED || leafOf(source) < MIN_GROUP_SIZE) return false;
  return groupOf(leader) == groupOf(source) && columnOf(leader) == columnOf(source);
}

/** Like `runAhead`, for as long as the leaders have one group and one column. */
export function fireWithinGroup(
  leader: i32,
  gain: f64,
  stopGain: f64,
  limit: i32,
  neuronsOut: usize,
  gainsOut: usize,
): i32 {
  const drive = header.meanDrive;
  const group = groupOf(leader);
  const column = columnOf(leader);
  // Banking needs every input up to date.
  limit = min(limit, <i32>(FLUSH_INTERVAL - 1 - (header.spikes % FLUSH_INTERVAL)));
  const ownWeight = weightOf(group, column);
  const oldInput = load<f32>(group);
  // No other group scores above `bound`, or gains more than `reach` from a spike at gain 1.
  const rival = bestOutside(group);
  let bound = max(rival * (1 + SCORE_SLACK), rival * (1 - SCORE_SLACK));
  const reach = INPUT_SLACK * largestIn(column & ~1);

  let count = 0;
  let isLeading = true;
  while (isLeading && count < limit && columnOf(leader) == column && reachesOnly(group, leader)) {
    gain = inline.always(crossingGain(drive, gain));
    if (!(gain < stopGain)) break;
    store<i32>(neuronsOut + (count << 2), leader);
    store<f64>(gainsOut + (count << 3), gain);
    count++;
    inline.always(transmitSparse(leader, gain));
    const input = load<f32>(group) + <f32>gain * ownWeight;
    store<f32>(group, input);
    const height = load<f32>(group, TOP) + input;
    const opposite = load<f32>(group, OPPOSITE_TOP) - input;
    const score = height < opposite ? opposite : height;
    bound += <f32>gain * reach;
    isLeading = score > bound;
    leader = inline.always(leaderIn(GROUPED, group, score));
  }

  store<f32>(group, oldInput);
  addColumns(column, gainsOut, isLeading ? count : count - 1);
  store<i32>(neuronsOut + (count << 2), isLeading ? leader : transmitColumn(column, gain));
  return count;
}

/** Whether all of a neuron's sparse weights lead to this group. */
function reachesOnly(group: usize, source: i32): bool {
  const end = load<i32>(sparseStarts + (source << 2), 4);
  for (let at = load<i32>(sparseStarts + (source << 2)); at < end; at++) {
    if (groupOf(load<i32>(sparseTargets + (at << 2))) != group) return false;
  }
  return true;
}

function signOf(column: usize): f32 {
  return column & 1 ? -1 : 1;
}

function weightOf(group: usize, column: usize): f32 {
  const block = (group - blocks) / blockBytes(GROUPED);
  return signOf(column) * load<f32>((column & ~1) + block * ROW + ((group - blocks) % ROW));
}

/** Adds a column to the inputs at each of `count` gains, in order. */
function addColumns(column: usize, gains: usize, count: i32): void {
  if (count == 0) return;
  const sign = f32x4.splat(signOf(column));
  const gainsEnd = gains + (count << 3);
  column &= ~1;
  for (let block = blocks, end = blocksEnd; block < end; block += blockBytes(GROUPED)) {
    const weightsA = f32x4.mul(sign, v128.load(column, 0));
    const weightsB = f32x4.mul(sign, v128.load(column, 16));
    const weightsC = f32x4.mul(sign, v128.load(column, 32));
    const weightsD = f32x4.mul(sign, v128.load(column, 48));
    let a = v128.load(block, 0);
    let b = v128.load(block, 16);
    let c = v128.load(block, 32);
    let d = v128.load(block, 48);
    for (let at = gains; at < gainsEnd; at += 8) {
      const gain = f32x4.splat(<f32>load<f64>(at));
      a = f32x4.add(a, f32x4.mul(gain, weightsA));
      b = f32x4.add(b, f32x4.mul(gain, weightsB));
      c = f32x4.add(c, f32x4.mul(gain, weightsC));
      d = f32x4.add(d, f32x4.mul(gain, weightsD));
    }
    v128.store(block, a, 0);
    v128.store(block, b, 16);
    v128.store(block, c, 32);
    v128.store(block, d, 48);
    column += ROW;
  }
}
