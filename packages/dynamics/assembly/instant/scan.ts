import { charge } from "./neuron";
import {
  blockBytes,
  blocks,
  blocksEnd,
  EXTRA_DRIVE,
  GROUPED,
  header,
  toDetails,
  OPPOSITE_TOP,
  UNGROUPED,
  ROW,
  INVERSE_DRIVE,
  TOP,
  UNEQUAL,
} from "./state";

/** Scores an UNEQUAL layout by height, where UNEQUAL itself scores it by time to threshold. */
export const UNEQUAL_HEIGHT = 3;

/** The scores of four groups. Once it is inlined `kind` is a constant, and only one branch is left. */
function score(kind: i32, block: usize, at: usize, input: v128, gain: v128, level: v128): v128 {
  const height = f32x4.add(v128.load(block + at, TOP), input);
  if (kind == UNGROUPED) return height;
  if (kind == GROUPED) {
    return f32x4.pmax(height, f32x4.sub(v128.load(block + at, OPPOSITE_TOP), input));
  }
  const driven = f32x4.add(height, f32x4.mul(gain, v128.load(block + at, EXTRA_DRIVE)));
  const margin = f32x4.add(driven, level);
  return kind == UNEQUAL ? f32x4.mul(margin, v128.load(block + at, INVERSE_DRIVE)) : margin;
}

function addColumn(block: usize, column: usize, at: usize, scale: v128): v128 {
  const input = f32x4.add(v128.load(block + at), f32x4.mul(scale, v128.load(column + at)));
  v128.store(block + at, input);
  return input;
}

function highestOfFour(v: v128): v128 {
  const pairs = f32x4.pmax(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.pmax(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2));
}

/**
 * Adds factor · column to the inputs and returns the neuron with the best score, in one pass. The
 * pass notes only the best block, which is then scored again to find the group.
 */
export function scan(kind: i32, column: usize, factor: f32, atGain: f64): i32 {
  const stride = blockBytes(min(kind, UNEQUAL));
  const scale = f32x4.splat(factor);
  const gain = f32x4.splat(<f32>atGain);
  const level = f32x4.splat(<f32>(header.shared + header.meanDrive * atGain));
  const end = blocksEnd;
  let best = f32x4.splat(-Infinity);
  let bestBlocks = i32x4.splat(<i32>blocks);
  let block = blocks;
  do {
    const a = score(kind, block, 0, addColumn(block, column, 0, scale), gain, level);
    const b = score(kind, block, 16, addColumn(block, column, 16, scale), gain, level);
    const c = score(kind, block, 32, addColumn(block, column, 32, scale), gain, level);
    const d = score(kind, block, 48, addColumn(block, column, 48, scale), gain, level);
    const scores = f32x4.pmax(f32x4.pmax(a, b), f32x4.pmax(c, d));
    const improved = v128.and(f32x4.lt(best, scores), i32x4.splat(<i32>block));
    bestBlocks = i32x4.max_u(bestBlocks, improved);
    best = f32x4.pmax(best, scores);
    block += stride;
    column += ROW;
  } while (block < end);

  const top = highestOfFour(best);
  let first = v128.or(bestBlocks, f32x4.ne(best, top));
  first = i32x4.min_u(first, v128.shuffle<i32>(first, first, 2, 3, 0, 1));
  first = i32x4.min_u(first, v128.shuffle<i32>(first, first, 1, 0, 3, 2));
  block = <usize>i32x4.extract_lane(first, 0);
  const a = f32x4.eq(top, score(kind, block, 0, v128.load(block, 0), gain, level));
  const b = f32x4.eq(top, score(kind, block, 16, v128.load(block, 16), gain, level));
  const c = f32x4.eq(top, score(kind, block, 32, v128.load(block, 32), gain, level));
  const d = f32x4.eq(top, score(kind, block, 48, v128.load(block, 48), gain, level));
  const matches = i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
  const group = block + ((ctz(i8x16.bitmask(matches)) & 15) << 2);

  return inline.always(leaderIn(kind, group, f32x4.extract_lane(top, 0)));
}

/** The best score of a GROUPED layout, outside one group. */
export function bestOutside(group: usize): f32 {
  const input = load<f32>(group);
  // `pmax` passes over a NaN in its second argument.
  store<f32>(group, NaN);
  const zero = f32x4.splat(0);
  let a = f32x4.splat(-Infinity);
  let b = a;
  for (let block = blocks, end = blocksEnd; block < end; block += blockBytes(GROUPED)) {
    a = f32x4.pmax(a, score(GROUPED, block, 0, v128.load(block, 0), zero, zero));
    b = f32x4.pmax(b, score(GROUPED, block, 16, v128.load(block, 16), zero, zero));
    a = f32x4.pmax(a, score(GROUPED, block, 32, v128.load(block, 32), zero, zero));
    b = f32x4.pmax(b, score(GROUPED, block, 48, v128.load(block, 48), zero, zero));
  }
  store<f32>(group, input);
  return f32x4.extract_lane(highestOfFour(f32x4.pmax(a, b)), 0);
}

/** The largest magnitude in a column of a GROUPED layout. */
export function largestIn(column: usize): f32 {
  let largest = f32x4.splat(0);
  for (let block = blocks, end = blocksEnd; block < end; block += blockBytes(GROUPED)) {
    const ab = f32x4.pmax(f32x4.abs(v128.load(column, 0)), f32x4.abs(v128.load(column, 16)));
    const cd = f32x4.pmax(f32x4.abs(v128.load(column, 32)), f32x4.abs(v128.load(column, 48)));
    largest = f32x4.pmax(largest, f32x4.pmax(ab, cd));
    column += ROW;
  }
  return f32x4.extract_lane(highestOfFour(largest), 0);
}

/** The neuron that has the group's score. Notes that score and its charge in the header. */
export function leaderIn(kind: i32, group: usize, topScore: f32): i32 {
  const isOpposite = kind == GROUPED && load<f32>(group, TOP) + load<f32>(group) < topScore;
  const leader = load<i32>(group + toDetails + <usize>isOpposite * ROW, TOP);
  header.leaderScore = topScore;
  header.leaderCharge = topScore > -Infinity ? charge(leader) : -Infinity;
  return leader;
}
