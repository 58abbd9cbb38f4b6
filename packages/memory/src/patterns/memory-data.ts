import type { Code, PlainOptions } from "@spikehedron/geometry";
import type { DenseData, SparseData } from "@spikehedron/linalg";

/** What was asked of a store, so that `add`, `forget` and `repair` can ask the same. */
export interface StoreSettings {
  /** The `options` of the shape. */
  readonly shape: PlainOptions;
  /** The `options` of the rule. */
  readonly rule: PlainOptions;
  /** Whether the reset was given, rather than tuned. */
  readonly isResetGiven: boolean;
  /** Whether the rate was given, rather than chosen by the load. */
  readonly isRateGiven: boolean;
  /** Whether the rule was named, or followed the shape. By default, any but `optimized` was named. */
  readonly isRuleGiven?: boolean;
  /** For pairs, the entries of a key. */
  readonly keyLength?: number;
  /** Whether patterns that do not fit are stored all the same. */
  readonly force: boolean;
}

/** What builds a circuit's network from the paper's. */
export interface CircuitData {
  /** The name of the circuit. */
  readonly name: string;
  /** Its options, such as `synapse` and `delay`. */
  readonly options: PlainOptions;
  /** n, the mean number of faces that a stored pattern lies on. */
  readonly active: number;
  /** What the circuit computed at the store, and asked to keep. */
  readonly saved: PlainOptions;
}

/**
 * Everything that a memory needs to recall, as plain data with no code in it. It survives
 * `structuredClone`, so it can go to a worker, and it is what a memory file holds.
 */
export interface MemoryData {
  /** The stored patterns, one per row (p × length). */
  readonly patterns: DenseData;
  /** A name for each pattern, or null. */
  readonly labels: readonly string[] | null;
  /** The name of the shape. It is only ever shown, never resolved or run. */
  readonly shape: string;
  /** The name of the rule. */
  readonly rule: string;
  /** The different alphabets in use: their symbols, and each symbol's point (one per row). */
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
  /** b = I − T (N), which holds the active neurons at threshold. A circuit may change it. */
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
  /** Each pattern's neurons, with the weights from the cue and to the read-out, on a shape with a code. */
  readonly code?: Code;
  /** If the shape was `"auto"`, what was chosen and why. Each revision then chooses again. */
  readonly choice?: string;
  /** The circuit, unless it is the paper's. */
  readonly circuit?: CircuitData;
  /** What was asked of the store. Without it, the rate counts as given and the reset as tuned. */
  readonly settings?: StoreSettings;
}
