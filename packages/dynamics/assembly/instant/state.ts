// The charge of neuron i is u_i = shared + own_i ± (total + input)[group of i]. Of these, only
// `input` changes in all groups at a spike, and only it and its total are float32. Groups come in
// blocks of 16, and a block holds one row of 16 floats for each quantity that its layout needs.

/** One neuron per group, under a uniform drive. */
export const UNGROUPED = 0;
/** Neurons with equal or opposite input share a group, under a uniform drive. */
export const GROUPED = 1;
/** One neuron per group, each with its own drive. */
export const UNEQUAL = 2;

/** The bytes in a row. */
export const ROW: usize = 64;
/** The first row is the input. Then comes the highest own + total among the neurons that get +input. */
export const TOP: usize = ROW;
/** GROUPED: the highest own − total among the neurons that get −input. */
export const OPPOSITE_TOP: usize = 2 * ROW;
/** UNEQUAL: b_i minus the mean drive. */
export const EXTRA_DRIVE: usize = 2 * ROW;
/** UNEQUAL: in proportion to 1 / b_i, and huge if b_i ≤ 0. */
export const INVERSE_DRIVE: usize = 3 * ROW;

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
export let layout: i32 = UNGROUPED;
export let blocks: usize = 0;
export let blocksEnd: usize = 0;
/** Added to the address of an input, it finds the total; to that of a top, the neuron that holds it. */
export let toDetails: usize = 0;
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

/** The address of a group's input. */
export function groupAddress(group: i32): usize {
  return blocks + <usize>(group >> 4) * blockBytes(layout) + <usize>(group & 15) * 4;
}

/** Points the kernel at a state. The details follow the blocks, and are as long. */
export function attach(
  layoutKind: i32,
  headerAt: usize,
  blocksAt: usize,
  detailsAt: usize,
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
  blocksEnd = detailsAt;
  toDetails = detailsAt - blocksAt;
  neurons = neuronsAt;
  trees = treesAt;
  sparseStarts = startsAt;
  sparseTargets = targetsAt;
  sparseValues = valuesAt;
  zeroColumn = zerosAt;
  columns = columnsAt;
}

/** Prepares a zeroed state, so that a group without a neuron never leads. */
export function clear(): void {
  const lowest = f32x4.splat(-Infinity);
  for (let block = blocks; block < blocksEnd; block += blockBytes(layout)) {
    for (let at = block; at < block + ROW; at += 16) {
      v128.store(at, lowest, TOP);
      if (layout == GROUPED) v128.store(at, lowest, OPPOSITE_TOP);
      if (layout == UNEQUAL) v128.store(at, f32x4.splat(1), INVERSE_DRIVE);
    }
  }
}
