import { readCues, type Convention, type CueSet } from "@spikehedron/formats";
import { loadFiles } from "@spikehedron/formats/node";
import { Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { ReadingFlags } from "../flags/reading.js";
import { warn } from "../terminal/print.js";
import { lengthOf } from "./pairs.js";

/**
 * Reads rows in one of a memory's conventions: that of its patterns, its keys or its values.
 * @param start - Where these entries begin in a stored pattern, which for values is after the key.
 */
export async function loadCues(
  paths: readonly string[],
  stored: Memory,
  convention: Convention,
  flags: ReadingFlags,
  start = 0,
): Promise<CueSet> {
  const length = lengthOf(convention);
  const whole = Matrix.from(stored.toData().patterns);
  const patterns =
    length === whole.cols
      ? whole
      : Matrix.generate(whole.rows, length, (i, k) => whole.get(i, start + k));
  const memory = { symbols: stored.symbols, patterns };
  const read = await readCues(await loadFiles(paths), { memory, convention }, flags);
  if (read.warning) warn(read.warning);
  return read;
}
