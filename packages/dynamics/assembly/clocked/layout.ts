// What the kernel finds in memory. src/engines/clocked/simd writes the fields, in this order.
// Nothing is kept in globals, since each thread has its own of those.

/** The neurons in a tile, which the kernel takes through all the steps of a run together. */
export const TILE: usize = 32;
/** The bytes that a tile takes in an array with one number per neuron. */
export const TILE_BYTES: usize = 4 * TILE;
export const MAX_STEPS: usize = 16;
/** The most neurons in a slab, which is one job for a thread. */
export const SLAB: usize = 2048;

/** Sizes, and the addresses of arrays. Each array has one number per neuron, unless it says more. */
@unmanaged
export class Layout {
  /** The number of neurons, with those that only fill up a tile. */
  size: usize;
  /** So many tiles in a row are a family: they have the same rows of L, but for the sign. */
  layers: usize;
  families: usize;
  familiesPerSlab: usize;
  rank: usize;
  /** The rank, rounded up to whole vectors. */
  width: usize;
  /** The number of projections whose spikes are scattered. */
  scattered: usize;
  /** Whether R is too large to stay in the caches. */
  outgrowsCache: i32;
  /** Whether any projection has an offset, which makes `uniform`. */
  hasUniform: i32;
  /** The sign of each layer. */
  signs: usize;
  /** L, as rank × TILE for each family. */
  left: usize;
  /** A column of R for each neuron, or with `pairSums` for those of the first layer only. */
  right: usize;
  /** c, if each layer has the first one's columns of R, or with a sign of −1, c less those. Else 0. */
  pairSums: usize;
  /** The weights of the gathered projection, as 2 × 8 for each eight neurons. */
  linkWeights: usize;
  /** Their senders, in the same form, as byte offsets into a history. The first of eight in a row has 1 added. */
  linkSenders: usize;
  resets: usize;
  /** V − T. */
  margins: usize;
  /** What the constant input adds to V in a step. */
  drives: usize;
  counts: usize;
  /** The steps that a neuron has yet to wait before it may fire. */
  waits: usize;
  /** The margin at which a neuron fires: 0, or NaN if it is dead. */
  thresholds: usize;
  /** What a varying input adds to V in the next step. */
  varying: usize;
  /** For each byte, the positions of its set bits, as eight 16-bit numbers. Then the same plus 8. */
  bitPositions: usize;
  /** The filtered R s of each step, as steps × width. */
  latents: usize;
  /** What all neurons get alike, for each step. */
  uniform: usize;
  /** The seed of the noise, for each step. */
  seeds: usize;
  /** For each slab and step, R s and then the number of spikes, in width + 4 numbers. */
  slabSums: usize;
  /** The same over all slabs, in float64. */
  sums: usize;
  /** A list of Route. The first is the gathered projection, and the scattered ones follow. */
  routes: usize;
}

/** The next few steps. A history has a word per neuron, in which bit b is a spike b steps ago. */
@unmanaged
export class Run {
  steps: usize;
  historyBefore: usize;
  historyAfter: usize;
  /** Whether any neuron may be refractory. */
  isRefractory: i32;
  hasVarying: i32;
  refractorySteps: i32;
  /** The bits of a history that are all set in a neuron that fires too fast, or 0 not to look. */
  streak: i32;
  /** Set by the kernel if there is such a neuron. */
  isSaturated: i32;
  /** 1 − e^(−dt). */
  rise: f32;
  noise: f32;
}

/** A projection with a synaptic filter in each neuron. Its charges are what it adds to V in a step. */
@unmanaged
export class Route {
  /** The history with the spikes that arrive in this run, or 0 while those before time 0 do. */
  history: usize;
  /** The bit of the spikes that arrive in the first step. */
  bit: usize;
  charges: usize;
  /** What the rates before time 0 add to the charges in a step. */
  past: usize;
  /** A Column for each sender. */
  columns: usize;
  /** What arrives in each step, as steps × size. */
  arrivals: usize;
  /** The share of a charge that is lost in a step. */
  leak: f32;
}

/** The weights from one neuron. */
@unmanaged
export class Column {
  start: usize;
  end: usize;
  /** The byte offset of the first of a row of receivers, or −1 for pairs of an offset and a weight. */
  first: i32;
}

export function layout(): Layout {
  return changetype<Layout>(64);
}

export function run(): Run {
  return changetype<Run>(256);
}

export function route(index: usize): Route {
  return changetype<Route>(layout().routes + index * offsetof<Route>());
}

// The parts of a thread's own memory, as offsets from its start.
/** L z for a family, as steps × TILE. */
export const PRODUCTS: usize = 0;
/** All that changes V in a tile but the leak , as steps × TILE. */
export const INPUTS: usize = PRODUCTS + MAX_STEPS * TILE_BYTES;
/** Where each list ends. */
export const LIST_ENDS: usize = INPUTS + MAX_STEPS * TILE_BYTES;
/** A word that nobody reads. */
export const SINK: usize = LIST_ENDS + 8 * MAX_STEPS;
/** For each step, the columns of R to add, as 16-bit numbers. Then the same for those to take from c. */
export const LISTS: usize = SINK + 64;
export const LIST_BYTES: usize = 2 * SLAB + 64;
