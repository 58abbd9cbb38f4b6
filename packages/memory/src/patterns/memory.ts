import type { Network } from "@spikehedron/dynamics";
import type { Polytope, Problem } from "@spikehedron/geometry";
import type { ResetWindow } from "@spikehedron/learning";
import type { LinearMap, Matrix, MatrixLike } from "@spikehedron/linalg";
import type { Circuit } from "../circuits/circuit.js";
import type { NetworkPlan } from "../wiring/network-plan.js";
import type { Corruption } from "./recalling/corrupt.js";
import type { LiveRecall } from "./recalling/live-recall.js";
import type { MemoryData } from "./memory-data.js";
import type { Recall, RecallOptions, StartOptions } from "./recalling/recall.js";

/** A memory that was learned again around dead neurons. */
export interface Repair {
  /** The new memory, in which the dead neurons never fire. */
  readonly memory: Memory;
  /** For each pattern that no longer comes back whole from a clean cue, its wrong entries. */
  readonly lost: readonly { readonly pattern: number; readonly entries: readonly number[] }[];
}

/**
 * Patterns stored in a spiking network. It never changes: adding or forgetting makes a new one.
 * In a cue, an unknown entry is NaN, or 0 where that is no symbol.
 */
export interface Memory {
  /** The stored patterns, one per row. This is a copy: changing it changes no recall. */
  readonly patterns: Matrix;
  /** The number of stored patterns. */
  readonly patternCount: number;
  /** The number of entries in a pattern. */
  readonly patternLength: number;
  /** The same patterns in latent space. */
  readonly points: Matrix;
  /** A name for each pattern, or null. */
  readonly labels: readonly string[] | null;
  /** The symbols that an entry can hold, or null unless all entries have the same. */
  readonly symbols: readonly number[] | null;
  /** The name of the shape. */
  readonly shape: string;
  /** If the shape was `"auto"`, what was chosen and why. */
  readonly choice?: string;
  /** Whether the patterns are real values. In a cue, only NaN is then unknown. */
  readonly continuous?: boolean;
  /** The name of the rule. */
  readonly rule: string;
  /** The name and the options of the circuit. */
  readonly circuit: Pick<Circuit, "name" | "options">;
  /** γ. */
  readonly reset: number;
  /** κ: the spikes per τ of an active neuron. */
  readonly rate: number;
  /** α. */
  readonly inhibition: number;
  /** The resets at which the patterns are stable. */
  readonly window: ResetWindow;
  /** For each pattern, |D H − X| / |X|. */
  readonly residuals: Float64Array;
  /** What the store found that may surprise. A restored memory has none. */
  readonly warnings: readonly Problem[];
  /** The encoders E and the thresholds h of the shape's faces. */
  readonly polytope: Polytope;
  /** D, with one column per neuron. */
  readonly decoders: LinearMap;
  /** W, T and I. */
  readonly network: Network;
  /** The same network with its read-out, its timing and the face of each neuron. */
  readonly plan: NetworkPlan;

  /** Starts the network at a cue, lets it run, and reads its spikes. */
  recall(cue: ArrayLike<number>, options?: RecallOptions): Recall;
  /** Recalls each row. Cue i runs with the seed `deriveSeed(seed, i)`; the same neurons die in all. */
  recallAll(cues: MatrixLike, options?: RecallOptions): Recall[];
  /** Starts the network at a cue, or at the origin for null, to be advanced step by step. */
  start(cue: ArrayLike<number> | null, options?: StartOptions): LiveRecall;
  /** A cue made from a pattern by flipping and erasing entries at random. */
  corrupt(pattern: ArrayLike<number>, corruption: Corruption): Float64Array;
  /** V(0) for a cue, as `recall` sets it. */
  initialVoltages(cue: ArrayLike<number>): Float64Array;
  /**
   * gain · κ E · cue: an input c(t) that, held for about 3τ, moves the network to the cue. On facets
   * it is measured from its highest entry and amplified, since only inhibition unseats a lone winner.
   */
  cueInput(cue: ArrayLike<number>, gain?: number): Float64Array;
  /** A memory of the old patterns and then these. */
  add(patterns: MatrixLike, labels?: readonly string[]): Promise<Memory>;
  /**
   * The memory after these patterns were shown to it, once each and in order. The online rule
   * changes the present weights, where `add` learns everything again. New patterns join the list,
   * and those that are not shown may fade. The new memory's rule is `online`.
   */
  show(patterns: MatrixLike, labels?: readonly string[]): Promise<Memory>;
  /** A memory without the patterns at these indices. */
  forget(indices: readonly number[]): Promise<Memory>;
  /** Learns the patterns again without these neurons. */
  repair(dead: ArrayLike<number>): Promise<Repair>;
  /** The memory as plain data, for {@link restoreMemory}. It shares the memory's arrays. */
  toData(): MemoryData;
}
