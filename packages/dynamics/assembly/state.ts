// The charge of neuron i is u_i = shared + own_i ± (bank + input)[lane of i]. Of these, only
// `input` changes in all lanes at a spike, and only it and its bank are float32. Lanes come in
// blocks of 16, and a block holds one row of 16 floats for each quantity that its layout needs.

/** One neuron a lane, under a uniform drive. */
export const PLAIN = 0;
/** Neurons with equal or opposite input share a lane, under a uniform drive. */
export const FOLDED = 1;
/** One neuron a lane, each with its own drive. */
export const UNEQUAL = 2;

/** The bytes in a row. */
export const ROW: usize = 64;
/** The first row is the input. Then comes the highest own + bank among the neurons that get +input. */
export const TOP: usize = ROW;
/** FOLDED: the highest own − bank among the neurons that get −input. */
export const OPPOSITE_TOP: usize = 2 * ROW;
/** UNEQUAL: b_i minus the mean drive. */
export const EXTRA_DRIVE: usize = 2 * ROW;
/** UNEQUAL: in proportion to 1 / b_i, and huge if b_i ≤ 0. */
export const SLOWNESS: usize = 3 * ROW;

/** TypeScript reads and writes the first five as an array. */
@unmanaged
export class Header {
  /** The charge that all neurons have in common. */
  shared: f64;
  /** The part of each weight that goes to `shared`. */
  offset: f64;
  meanDrive: f64;
  /** The charge of the neuron that the last scan found, or −∞ if all are muted. */
  leaderCharge: f64;
  /** Its score in the scan. */
  leaderScore: f64;
  /** The spikes transmitted so far. */
  spikes: u32;
}

export let header: Header = changetype<Header>(0);
export let layout: i32 = PLAIN;
export let blocks: usize = 0;
export let blocksEnd: usize = 0;
/** Added to the address of an input, it finds the bank; to that of a top, the neuron that holds it. */
export let shadow: usize = 0;
export let neurons: usize = 0;
export let trees: usize = 0;
/** The sparse part of W, in compressed columns. */
export let sparseStarts: usize = 0;
export let sparseTargets: usize = 0;
export let sparseValues: usize = 0;
export let zeroColumn: usize = 0;
/** For each neuron the address of its column, plus 1 if that is to be negated; 0 if it has none. */
export let columns: usize = 0;

export function blockBytes(layout: i32): usize {
  return (2 + layout) * ROW;
}

/** The address of a lane's input. */
export function laneAddress(lane: i32): usize {
  return blocks + <usize>(lane >> 4) * blockBytes(layout) + <usize>(lane & 15) * 4;
}

/** Points the kernel at a state. The shadows follow the blocks, and are as long. */
export function attach(
  layoutKind: i32,
  headerAt: usize,
  blocksAt: usize,
  shadowsAt: usize,
  neuronsAt: usize,
  treesAt: usize,
  startsAt: usize,
  targetsAt: usize,
  valuesAt: usize,
  zerosAt: usize,
  columnsAt: usize,
): void {
  layout = layoutKind;
  header = changetype<Header>(headerAt);
  blocks = blocksAt;
  blocksEnd = shadowsAt;
  shadow = shadowsAt - blocksAt;
  neurons = neuronsAt;
  trees = treesAt;
  sparseStarts = startsAt;
  sparseTargets = targetsAt;
  sparseValues = valuesAt;
  zeroColumn = zerosAt;
  columns = columnsAt;
}

/** Prepares a zeroed state, so that a lane without a neuron never leads. */
export function clear(): void {
  const lowest = f32x4.splat(-Infinity);
  for (let block = blocks; block < blocksEnd; block += blockBytes(layout)) {
    for (let at = block; at < block + ROW; at += 16) {
      v128.store(at, lowest, TOP);
      if (layout == FOLDED) v128.store(at, lowest, OPPOSITE_TOP);
      if (layout == UNEQUAL) v128.store(at, f32x4.splat(1), SLOWNESS);
    }
  }
}
