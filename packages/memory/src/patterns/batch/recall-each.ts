import { deriveSeed, InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Memory } from "../memory.js";
import { withSameDead } from "./choose-dead.js";
import { damage, recallDamaged, recallPulses } from "./recall-damaged.js";
import type { CuedRecall, DamageOptions } from "./recall-damaged.js";

/** Options of a batch of cues. Cue i is damaged and run with the seed `deriveSeed(seed, i)`. */
export interface BatchOptions extends DamageOptions {
  /** The index of the first cue, where these are part of a longer batch. 0 by default. */
  readonly first?: number;
}

/**
 * Damages and recalls each row on its own, as it is asked for. All that is random follows from a
 * cue's index, except that a share of dead neurons is drawn once for the batch.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { recallEach, store } from "@spikehedron/memory";
 *
 * const memory = await store(randomPatterns(cube(), { count: 3, length: 64 }));
 * const results = [...recallEach(memory, memory.patterns, { flip: 0.1 })];
 * console.log(results.map(({ match }) => match)); // → [ 0, 1, 2 ]
 * ```
 */
export function* recallEach(
  memory: Memory,
  cues: MatrixLike,
  options: BatchOptions = {},
): Generator<CuedRecall, void> {
  const optionsAt = optionsOfCues(memory, options);
  for (const [i, cue] of rowsOf(cues).entries()) yield recallDamaged(memory, cue, optionsAt(i));
}

/**
 * Gives the rows, one after the other, as pulses to one network that starts at rest. Each turn
 * lasts `duration`, 10τ by default. The `run` of the last result holds the whole recording.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { recallInTurn, store } from "@spikehedron/memory";
 *
 * const memory = await store(randomPatterns(cube(), { count: 3, length: 64 }));
 * const results = recallInTurn(memory, memory.patterns, { flip: 0.1 });
 * console.log(results.map(({ match }) => match)); // → [ 0, 1, 2 ]
 * ```
 */
export function recallInTurn(
  memory: Memory,
  cues: MatrixLike,
  options: BatchOptions = {},
): CuedRecall[] {
  const optionsAt = optionsOfCues(memory, options);
  const damaged = rowsOf(cues).map((cue, i) => damage(memory, cue, optionsAt(i)));
  if (damaged.length === 0) throw new InputError("cues is empty. Give one or more, one per row.");
  return recallPulses(memory, damaged, optionsAt(0));
}

function optionsOfCues(
  { network }: Memory,
  { first = 0, seed = 0, perturbations = [], ...options }: BatchOptions,
): (index: number) => DamageOptions {
  checkNumber("first", first, { min: 0, integer: true });
  const shared = { ...options, perturbations: withSameDead(perturbations, network.size, seed) };
  return (index) => ({ ...shared, seed: deriveSeed(seed, first + index) });
}

/** The rows of a batch. Lists and matrices are taken as they are, since they may hold NaN. */
export function rowsOf(cues: MatrixLike): readonly ArrayLike<number>[] {
  if (Array.isArray(cues)) return cues as ArrayLike<number>[];
  return (cues instanceof Matrix ? cues : Matrix.from(cues, "cues")).toRows();
}
