import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { patternFormats, writePatterns, writePictures } from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import type { Matrix } from "@spikehedron/linalg";
import { isFolder } from "../../files/check-outputs.js";
import { formatFor } from "../../files/format-for.js";
import { note } from "../../terminal/print.js";
import type { Job } from "./job.js";

/**
 * Writes what was recalled, in the user's own convention, under the labels of the cues or else
 * those of their matches.
 */
export async function saveAnswers(
  path: string,
  { memory, cueLabels, answerForm: convention }: Job,
  { answers, matches }: { answers: Matrix; matches: readonly (number | null)[] },
): Promise<void> {
  const stored = memory.labels;
  const labels = cueLabels ?? (stored && matches.map((i) => (i === null ? "none" : stored[i])));
  if (isFolder(path)) {
    const pictures = await writePictures(answers, { convention, labels });
    await mkdir(path, { recursive: true });
    for (const { name, bytes } of pictures) await saveFile(join(path, name), bytes);
  } else {
    const format = formatFor("--output", path, patternFormats);
    await saveFile(path, await writePatterns(answers, { format, convention, labels }));
  }
  note(`Wrote ${path}.`);
}
