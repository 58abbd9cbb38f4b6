// Neurons that share a lane tend to fire in bursts. While no other lane can have caught up, a spike
// updates that one lane alone, with no scan. The others get its column later, spike by spike, so
// every rounding is the same as with a scan at each spike.
import { laneOf, leafOf } from "./neuron";
import { bestOutside, largestIn, leaderIn } from "./scan";
import {
  blockBytes,
  blocks,
  blocksEnd,
  FOLDED,
  header,
  layout,
  OPPOSITE_TOP,
  ROW,
  sparseStarts,
  sparseTargets,
  TOP,
} from "./state";
import { BANK_INTERVAL, columnOf, crossingGain, transmitColumn, transmitSparse } from "./transmit";

/** Fewer neurons than about this make bursts too short to repay their start. */
const CROWD: u32 = 16;
/** Room in the bound on the other lanes, for the rounding of their inputs and of their scores. */
const INPUT_SLACK: f32 = 1.01;
const SCORE_SLACK: f32 = 1e-6;

/** Whether the leader is like the neuron that has just fired, and one of many. */
export function startsBurst(leader: i32, source: i32): bool {
  if (layout != FOLDED || leafOf(source) < CROWD) return false;
  return laneOf(leader) == laneOf(source) && columnOf(leader) == columnOf(source);
}

/** Like `runAhead`, for as long as the leaders have one lane and one column. */
export function fireBurst(
  leader: i32,
  gain: f64,
  stopGain: f64,
  limit: i32,
  neuronsOut: usize,
  gainsOut: usize,
): i32 {
  const drive = header.meanDrive;
  const lane = laneOf(leader);
  const column = columnOf(leader);
  // Banking needs every input up to date.
  limit = min(limit, <i32>(BANK_INTERVAL - 1 - (header.spikes % BANK_INTERVAL)));
  const ownWeight = weightOf(lane, column);
  const oldInput = load<f32>(lane);
  // No other lane scores above `bound`, or gains more than `reach` from a spike at gain 1.
  const rival = bestOutside(lane);
  let bound = max(rival * (1 + SCORE_SLACK), rival * (1 - SCORE_SLACK));
  const reach = INPUT_SLACK * largestIn(column & ~1);

  let count = 0;
  let isLeading = true;
  while (isLeading && count < limit && columnOf(leader) == column && staysIn(lane, leader)) {
    gain = inline.always(crossingGain(drive, gain));
    if (!(gain < stopGain)) break;
    store<i32>(neuronsOut + (count << 2), leader);
    store<f64>(gainsOut + (count << 3), gain);
    count++;
    inline.always(transmitSparse(leader, gain));
    const input = load<f32>(lane) + <f32>gain * ownWeight;
    store<f32>(lane, input);
    const height = load<f32>(lane, TOP) + input;
    const opposite = load<f32>(lane, OPPOSITE_TOP) - input;
    const score = height < opposite ? opposite : height;
    bound += <f32>gain * reach;
    isLeading = score > bound;
    leader = inline.always(leaderIn(FOLDED, lane, score));
  }

  store<f32>(lane, oldInput);
  addColumns(column, gainsOut, isLeading ? count : count - 1);
  store<i32>(neuronsOut + (count << 2), isLeading ? leader : transmitColumn(column, gain));
  return count;
}

/** Whether all of a neuron's sparse weights lead to this lane. */
function staysIn(lane: usize, source: i32): bool {
  const end = load<i32>(sparseStarts + (source << 2), 4);
  for (let at = load<i32>(sparseStarts + (source << 2)); at < end; at++) {
    if (laneOf(load<i32>(sparseTargets + (at << 2))) != lane) return false;
  }
  return true;
}

function signOf(column: usize): f32 {
  return column & 1 ? -1 : 1;
}

function weightOf(lane: usize, column: usize): f32 {
  const block = (lane - blocks) / blockBytes(FOLDED);
  return signOf(column) * load<f32>((column & ~1) + block * ROW + ((lane - blocks) % ROW));
}

/** Adds a column to the inputs at each of `count` gains, in order. */
function addColumns(column: usize, gains: usize, count: i32): void {
  if (count == 0) return;
  const sign = f32x4.splat(signOf(column));
  const gainsEnd = gains + (count << 3);
  column &= ~1;
  for (let block = blocks, end = blocksEnd; block < end; block += blockBytes(FOLDED)) {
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
