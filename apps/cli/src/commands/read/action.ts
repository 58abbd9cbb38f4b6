import { patternFormats, readPatterns, writePatterns } from "@spikehedron/formats";
import { loadFiles, saveFile } from "@spikehedron/formats/node";
import { checkPaths } from "../../files/check-paths.js";
import { formatFor } from "../../files/outputs/format-for.js";
import { loadCues } from "../../files/load-cues.js";
import { loadMemory } from "../../files/load-memory.js";
import { shapeOrAuto } from "../../files/load-shape.js";
import { note, print, stream } from "../../terminal/print.js";
import type { ReadFlags } from "./flags.js";
import { jsonOf, textOf, type Reading } from "./report.js";

export async function action(paths: readonly string[], flags: ReadFlags): Promise<void> {
  const { output, cuesFor } = flags;
  const format = output === undefined ? undefined : formatFor("--output", output, patternFormats);
  checkPaths(cuesFor === undefined ? paths : [cuesFor, ...paths], flags);
  const reading = await (cuesFor === undefined
    ? asPatterns(paths, flags)
    : asCues(paths, cuesFor, flags));
  note(reading.summary);
  if (flags.json) {
    for (const piece of jsonOf(reading)) if (!(await stream(piece))) break;
  } else print(textOf(reading, process.stdout.columns || 80));
  if (output === undefined || format === undefined) return;
  const { rows, convention, labels } = reading;
  await saveFile(output, await writePatterns(rows, { format, convention, labels }));
  note(`Wrote ${output}.`);
}

async function asPatterns(paths: readonly string[], flags: ReadFlags): Promise<Reading> {
  const chosen = await shapeOrAuto(flags.shape);
  const shape = chosen === "auto" ? undefined : chosen;
  const { patterns, ...read } = await readPatterns(await loadFiles(paths), { ...flags, shape });
  return { ...read, kind: "patterns", rows: patterns };
}

async function asCues(
  paths: readonly string[],
  memoryPath: string,
  flags: ReadFlags,
): Promise<Reading> {
  const saved = await loadMemory(memoryPath);
  const convention = saved.pairs?.key ?? saved.convention;
  const { cues, labels, summary, files } = await loadCues(paths, saved.memory, convention, flags);
  return { labels, summary, files, convention, kind: "cues", rows: cues };
}
