import type { Convention, CueSet, SavedMemory } from "@spikehedron/formats";
import { InputError } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { AddFlags } from "./flags.js";
import { explaining } from "../../reports/explain-problems.js";
import { checkPaths } from "../../files/check-paths.js";
import { loadCues } from "../../files/load-cues.js";
import { loadRevisable } from "../../files/load-memory.js";
import { joinConventions, joinPairs, valueFlags } from "../../files/pairs.js";
import { saveMemory } from "../../files/outputs/save-memory.js";
import type { ReadingFlags } from "../../flags/reading.js";
import { note } from "../../terminal/print.js";

export async function action(
  path: string,
  paths: readonly string[],
  flags: AddFlags,
): Promise<void> {
  checkPaths([path, ...paths], flags);
  const { memory, convention, pairs } = await loadRevisable(path, flags);
  if (Boolean(pairs) !== (flags.values !== undefined)) {
    const cure = pairs ? "pairs. Give the values with --values" : "no pairs. Leave out --values";
    throw new InputError(`${path} holds ${cure}.`);
  }
  const keys = await loadWhole(paths, memory, pairs?.key ?? convention, flags);
  let patterns = keys.cues;
  let forms: Pick<SavedMemory, "convention" | "pairs"> = { convention: keys.widened ?? convention };
  if (pairs && flags.values !== undefined) {
    const values = await loadWhole(
      [flags.values],
      memory,
      pairs.value,
      valueFlags(flags),
      keys.cues.cols,
    );
    patterns = joinPairs(keys.cues, values.cues);
    forms = joinConventions(keys.widened ?? pairs.key, values.widened ?? pairs.value);
  }
  const larger = await explaining(memory.add(patterns, keys.labels ?? undefined));
  await saveMemory({ ...forms, memory: larger }, flags);
}

/** New patterns follow the memory's convention as cues do, but nothing in them may be unknown. */
async function loadWhole(
  paths: readonly string[],
  memory: Memory,
  convention: Convention,
  flags: ReadingFlags,
  start = 0,
): Promise<CueSet> {
  const read = await loadCues(paths, memory, convention, flags, start);
  note(read.summary.replace(/\bcue/, "pattern"));
  const gap = read.cues.data.findIndex(Number.isNaN);
  if (gap < 0) return read;
  const [row, entry] = [Math.floor(gap / read.cues.cols), gap % read.cues.cols];
  throw new InputError(
    `${paths.join(", ")}: entry ${entry} of pattern ${row} is unknown. Only cues may have gaps.`,
  );
}
