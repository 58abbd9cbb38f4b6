import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { damage } from "../batch/recall-damaged.js";
import type { Memory } from "../memory.js";
import type { Recall, RecallOptions } from "../recalling/recall.js";
import type { WithAuto } from "./design.js";
import { store, type StoreOptions } from "./store.js";

/** Key–value pairs, stored as patterns that are a key followed by its value. */
export interface Association {
  /** The memory of the joined patterns. */
  readonly memory: Memory;
  /** Recalls from a key, which may be noisy, with every entry of the value unknown. */
  recall(key: ArrayLike<number>, options?: RecallOptions): Recall & { readonly value: number[] };
}

/**
 * Stores row i of `keys` with row i of `values`.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { storePairs } from "@spikehedron/memory";
 *
 * const keys = randomPatterns(cube(), { count: 3, length: 60 });
 * const pairs = await storePairs(keys, [[1, 1, -1], [1, -1, 1], [-1, 1, 1]]);
 * console.log(pairs.recall(keys.row(1)).value); // → [ 1, -1, 1 ]
 * ```
 */
export function storePairs(
  keys: MatrixLike,
  values: MatrixLike,
  options?: StoreOptions,
): Promise<Association>;
/** The same, where the shape may be `"auto"`. */
export function storePairs(
  keys: MatrixLike,
  values: MatrixLike,
  options: WithAuto<StoreOptions>,
): Promise<Association>;
export async function storePairs(
  keys: MatrixLike,
  values: MatrixLike,
  options?: WithAuto<StoreOptions>,
): Promise<Association> {
  const [keyRows, valueRows] = [Matrix.from(keys, "keys"), Matrix.from(values, "values")];
  if (keyRows.rows !== valueRows.rows) {
    throw new InputError(
      `There are ${keyRows.rows} keys but ${valueRows.rows} values. Give one value for each key.`,
    );
  }
  checkNumber("The length of a key", keyRows.cols, { min: 1 });
  const joined = keyRows.toRows().map((key, i) => [...key, ...valueRows.row(i)]);
  const memory = await store(joined, { ...options, keyLength: keyRows.cols });
  return {
    memory,
    recall(key, recallOptions) {
      const cue = damage(memory, key, { keyLength: keyRows.cols });
      const recall = memory.recall(cue, recallOptions);
      return { ...recall, value: recall.state.slice(keyRows.cols) };
    },
  };
}
