import { readCues, type Convention, type CueSet } from "@spikehedron/formats";
import { loadFiles } from "@spikehedron/formats/node";
import { Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { ReadingFlags } from "../flags/reading.js";
import { lengthOf } from "./pairs.js";

/** Reads rows in one of a memory's conventions: that of its patterns, its keys or its values. */
export async function loadCues(
  paths: readonly string[],
  stored: Memory,
  convention: Convention,
  flags: ReadingFlags,
): Promise<CueSet> {
  const length = lengthOf(convention);
  const isWhole = length === stored.patternLength;
  const patterns = isWhole ? Matrix.from(stored.toData().patterns) : new Matrix(0, length);
  const memory = { symbols: stored.symbols, patterns };
  return readCues(await loadFiles(paths), { memory, convention }, flags);
}
