import { readCues, type Convention, type CueSet } from "@spikehedron/formats";
import { loadFiles } from "@spikehedron/formats/node";
import { Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { ReadingFlags } from "../flags/reading.js";
import { lengthOf } from "./pairs.js";

/** Reads rows in one of a memory's conventions: that of its patterns, its keys or its values. */
export async function loadCues(
  paths: readonly string[],
  { symbols }: Memory,
  convention: Convention,
  flags: ReadingFlags,
): Promise<CueSet> {
  const memory = { symbols, patterns: new Matrix(0, lengthOf(convention)) };
  return readCues(await loadFiles(paths), { memory, convention }, flags);
}
