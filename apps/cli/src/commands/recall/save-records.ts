import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { writeRun } from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import { recallEach } from "@spikehedron/memory";
import { briefRecall } from "@spikehedron/memory/internal";
import type { BatchOptions, BriefRecall, CuedRecall } from "@spikehedron/memory";
import { isFolder } from "../../files/outputs/check-outputs.js";
import { arrayFormat } from "../../files/outputs/format-for.js";
import type { Job } from "./job.js";

/** Writes the record of one cue's run: to the file `path`, or under its number in that folder. */
export async function saveRecord(
  path: string,
  { cues }: Job,
  { run }: CuedRecall,
  index = 0,
): Promise<void> {
  if (!isFolder(path)) return saveFile(path, writeRun({ run }, { format: arrayFormat(path) }));
  await mkdir(path, { recursive: true });
  // With equal lengths, the names sort in the order of the cues.
  const name = String(index).padStart(String(cues.rows - 1).length, "0");
  await saveFile(join(path, `${name}.npz`), writeRun({ run }));
}

/** Recalls the cues after the `first`, and writes each record as it is made, so none piles up. */
export async function* recordTheRest(
  folder: string,
  job: Job,
  first: CuedRecall,
  options: BatchOptions,
): AsyncGenerator<readonly BriefRecall[]> {
  yield [briefRecall(first)];
  let index = 1;
  const rest = job.cues.toRows().slice(index);
  for (const result of recallEach(job.memory, rest, { ...options, first: index })) {
    await saveRecord(folder, job, result, index++);
    yield [briefRecall(result)];
  }
}
