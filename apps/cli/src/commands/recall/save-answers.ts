import type { Matrix } from "@spikehedron/linalg";
import { savePatterns } from "../../files/outputs/save-patterns.js";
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
  await savePatterns(path, answers, { convention, labels });
  note(`Wrote ${path}.`);
}
