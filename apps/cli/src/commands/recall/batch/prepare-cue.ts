import { createRandom, deriveSeed } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { RecallFlags } from "../flags.js";

/** What the network gets for a row of the cue file: damaged as asked, and as long as a pattern. */
export function prepareCue(
  memory: Memory,
  row: Float64Array,
  index: number,
  { flip = 0, erase = 0, seed: batchSeed }: RecallFlags,
): Float64Array {
  const seed = deriveSeed(batchSeed, index);
  if (row.length === memory.patterns.cols) return memory.corrupt(row, { flip, erase, seed });

  // The row is a key. Its value is unknown, and the shares are shares of the key alone.
  const cue = new Float64Array(memory.patterns.cols).fill(NaN);
  cue.set(row);
  const wrong = memory.corrupt(cue, { flip: 1, seed });
  const flipped = Math.round(flip * row.length);
  const damaged = Math.min(row.length, flipped + Math.round(erase * row.length));
  createRandom(seed, "key")
    .sample(row.length, damaged)
    .forEach((entry, order) => (cue[entry] = order < flipped ? wrong[entry] : NaN));
  return cue;
}
