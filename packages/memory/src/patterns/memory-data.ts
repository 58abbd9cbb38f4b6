import type { SparseData } from "@spikehedron/linalg";

/** A dense matrix as plain data, row by row. */
export interface DenseData {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** Entry (i, j) is at `i * cols + j`. */
  readonly data: Float64Array;
}

/**
 * Everything that a memory needs to recall, as plain data with no code in it. It survives
 * `structuredClone`, so it can go to a worker, and it is what a memory file holds.
 */
export interface MemoryData {
  /** The stored patterns, one a row (p × length). */
  readonly patterns: DenseData;
  /** A name for each pattern, or null. */
  readonly labels: readonly string[] | null;
  /** The name of the shape. It is only ever shown, never resolved or run. */
  readonly shape: string;
  /** The name of the rule. */
  readonly rule: string;
  /** The different alphabets in use: their symbols, and each symbol's point (one a row). */
  readonly alphabets: readonly {
    readonly symbols: readonly number[];
    readonly points: DenseData;
  }[];
  /** For each entry of a pattern, an index into `alphabets`, or −1 for a plain coordinate. */
  readonly sites: Int32Array;
  /** E (N × K). */
  readonly encoders: SparseData;
  /** h (N): the shape is E y ≤ h. */
  readonly thresholds: Float64Array;
  /** D (K × N) = left · right + sparse. */
  readonly decoders: {
    readonly left: DenseData;
    readonly right: DenseData;
    readonly sparse: SparseData;
  };
  /** b = I − T (N), which holds the active neurons at threshold. */
  readonly drive: Float64Array;
  /** γ. */
  readonly reset: number;
  /** κ. */
  readonly rate: number;
  /** α. */
  readonly inhibition: number;
  /** The resets between which every pattern is stable. `low` may be −Infinity. */
  readonly window: { readonly low: number; readonly high: number };
  /** For each pattern, |D H − X| / |X|. */
  readonly residuals: Float64Array;
  /** The seed of the store. */
  readonly seed: number;
  /** The neurons that the memory was learned without, which never fire. */
  readonly dead: Int32Array;
}
