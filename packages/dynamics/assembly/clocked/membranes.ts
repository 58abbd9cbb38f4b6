// The step of a neuron, as in float64-neurons.ts. Sixteen neurons go together, because each step of
// four of them has to wait for the one before.
import { INPUTS, layout, Run, run, TILE_BYTES } from "./layout";

/**
 * Takes sixteen neurons through the run, and adds their spikes to the lists.
 * @param offset - Where they are in an array with one number per neuron.
 * @param lane - Where they are in their tile, plus the address of the thread's own memory.
 * @param index - The first one's column of R, counted from the slab's first.
 * @param listEnd - Where the end of the first step's list is kept.
 */
export function takeSteps(
  isRefractory: bool,
  offset: usize,
  lane: usize,
  index: usize,
  listEnd: usize,
): void {
  const margins = layout().margins + offset;
  const resets = layout().resets + offset;
  const before = run().historyBefore + offset;
  const table = layout().bitPositions;
  const steps = run().steps;
  const rise = v128.load32_splat(changetype<usize>(run()), offsetof<Run>("rise"));
  const thresholds = layout().thresholds + offset;
  const first = i16x8.splat(i16(index));
  let a = v128.load(margins);
  let b = v128.load(margins, 16);
  let c = v128.load(margins, 32);
  let d = v128.load(margins, 48);
  // Sixteen bits are enough for the spikes of one run.
  let recentLow = i16x8.splat(0);
  let recentHigh = i16x8.splat(0);

  const end = lane + steps * TILE_BYTES;
  do {
    a = integrate(a, v128.load(lane, INPUTS), rise);
    b = integrate(b, v128.load(lane, INPUTS + 16), rise);
    let firesA = f32x4.ge(a, v128.load(thresholds));
    let firesB = f32x4.ge(b, v128.load(thresholds, 16));
    if (isRefractory) firesA = holdBack(firesA, offset);
    if (isRefractory) firesB = holdBack(firesB, offset + 16);
    a = f32x4.add(a, v128.and(firesA, v128.load(resets)));
    b = f32x4.add(b, v128.and(firesB, v128.load(resets, 16)));
    const low = i16x8.narrow_i32x4_s(firesA, firesB);

    c = integrate(c, v128.load(lane, INPUTS + 32), rise);
    d = integrate(d, v128.load(lane, INPUTS + 48), rise);
    let firesC = f32x4.ge(c, v128.load(thresholds, 32));
    let firesD = f32x4.ge(d, v128.load(thresholds, 48));
    if (isRefractory) firesC = holdBack(firesC, offset + 32);
    if (isRefractory) firesD = holdBack(firesD, offset + 48);
    c = f32x4.add(c, v128.and(firesC, v128.load(resets, 32)));
    d = f32x4.add(d, v128.and(firesD, v128.load(resets, 48)));
    const high = i16x8.narrow_i32x4_s(firesC, firesD);

    recentLow = i16x8.sub(i16x8.add(recentLow, recentLow), low);
    recentHigh = i16x8.sub(i16x8.add(recentHigh, recentHigh), high);
    // A table gives the positions of the set bits, eight at a time and with no branch.
    const spikes = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
    const list = load<usize>(listEnd);
    v128.store(list, i16x8.add(first, v128.load(table + 16 * (spikes & 255))));
    v128.store(
      list + 2 * popcnt(spikes & 255),
      i16x8.add(first, v128.load(table + 16 * (spikes >>> 8), 4096)),
    );
    store<usize>(listEnd, list + 2 * popcnt(spikes));
    listEnd += 4;
    lane += TILE_BYTES;
  } while (lane < end);
  v128.store(margins, a);
  v128.store(margins, b, 16);
  v128.store(margins, c, 32);
  v128.store(margins, d, 48);
  inline.always(remember(recentLow, before, offset));
  inline.always(remember(recentHigh, before + 32, offset + 32));
}

/** V += input − (1 − e^(−dt)) V. A product with e^(−dt) would round the time constant. */
function integrate(margin: v128, input: v128, rise: v128): v128 {
  return f32x4.sub(f32x4.add(margin, input), f32x4.mul(rise, margin));
}

/** Keeps refractory neurons from firing. */
function holdBack(wants: v128, offset: usize): v128 {
  const waits = layout().waits + offset;
  const wait = v128.load(waits);
  const isWaiting = i32x4.gt_s(wait, i32x4.splat(0));
  const fires = v128.andnot(wants, isWaiting);
  const renewed = v128.and(fires, i32x4.splat(run().refractorySteps));
  v128.store(waits, v128.or(i32x4.add(wait, isWaiting), renewed));
  return fires;
}

/** Adds the spikes of eight neurons to their histories and their counts. */
function remember(recent: v128, before: usize, offset: usize): void {
  const after = run().historyAfter + offset;
  const counts = layout().counts + offset;
  const steps = i32(run().steps);
  const spikes = i16x8.extadd_pairwise_i8x16_u(i8x16.popcnt(recent));
  v128.store(after, v128.or(i32x4.shl(v128.load(before), steps), i32x4.extend_low_i16x8_u(recent)));
  v128.store(
    after,
    v128.or(i32x4.shl(v128.load(before, 16), steps), i32x4.extend_high_i16x8_u(recent)),
    16,
  );
  v128.store(counts, i32x4.add(v128.load(counts), i32x4.extend_low_i16x8_u(spikes)));
  v128.store(counts, i32x4.add(v128.load(counts, 16), i32x4.extend_high_i16x8_u(spikes)), 16);
}
