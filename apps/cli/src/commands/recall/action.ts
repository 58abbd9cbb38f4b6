import { patternFormats } from "@spikehedron/formats";
import { Matrix } from "@spikehedron/linalg";
import { recallEach, recallInTurn, type BriefRecall } from "@spikehedron/memory";
import { briefRecall } from "@spikehedron/memory/internal";
import { recallBatch } from "@spikehedron/memory/node";
import type { RecallFlags } from "./flags.js";
import { checkNumberedFiles, isFolder } from "../../files/outputs/check-outputs.js";
import { checkPaths } from "../../files/check-paths.js";
import { formatFor } from "../../files/outputs/format-for.js";
import { pictureFormat } from "../../files/outputs/save-picture.js";
import { spikeFormatFor } from "../../files/outputs/save-spikes.js";
import { checkFlags } from "./check-flags.js";
import { loadJob, type Job } from "./job.js";
import { jsonReport } from "./json-report.js";
import { batchOptions, checkPulses } from "./batch-options.js";
import { PICTURED_CUES, recordingFor, saveRecording } from "./recording.js";
import { saveAnswers } from "./save-answers.js";
import { recordTheRest } from "./save-records.js";
import { asksForEuler } from "./simulation-options.js";
import { tableReport } from "./table-report.js";
import { isPiped, note, stream } from "../../terminal/print.js";
import { withProgress } from "../../terminal/with-progress.js";

export async function action(
  path: string,
  cuePaths: readonly string[],
  flags: RecallFlags,
): Promise<void> {
  checkFlags(flags);
  checkRecallPaths([path, ...cuePaths], flags);
  const job = await loadJob(path, cuePaths, flags);
  const { memory, cues, answerStart } = job;
  checkPulses(job);

  // A recording or a sequence is one run. In a batch, that is the first cue's, for the picture.
  const record = recordingFor(job);
  const options = batchOptions(job);
  const oneRun = flags.sequence
    ? recallInTurn(memory, cues, { ...options, record })
    : [...recallEach(memory, record ? [cues.row(0)] : [], { ...options, record })];
  const batches =
    oneRun.length === cues.rows
      ? [oneRun.map(briefRecall)]
      : flags.record
        ? recordTheRest(flags.record, job, oneRun[0], { ...options, record })
        : recallBatch(memory, cues, {
            ...options,
            workers: flags.workers,
          });

  const answers = new Matrix(flags.output ? cues.rows : 0, memory.patternLength - answerStart);
  const matches: (number | null)[] = [];
  const pictured: BriefRecall[] = [];
  await report(job, batches, (result, index) => {
    if (flags.output) answers.row(index).set(result.state.slice(answerStart));
    if (index < PICTURED_CUES) pictured.push(result);
    matches.push(result.match);
  });
  if (flags.output) await saveAnswers(flags.output, job, { answers, matches });
  if (oneRun.length > 0) await saveRecording(job, oneRun, pictured);
}

function checkRecallPaths(inputs: readonly string[], flags: RecallFlags): void {
  const { output, record, spikes, picture } = flags;
  const [outputIsFolder, recordIsFolder] = [output, record].map((path) => path && isFolder(path));
  if (output && outputIsFolder) checkNumberedFiles("--output", output, ".png", inputs);
  else if (output) formatFor("--output", output, patternFormats);
  if (record && recordIsFolder) checkNumberedFiles("--record", record, ".npz", inputs);
  if (spikes) spikeFormatFor(spikes);
  if (picture) pictureFormat(picture);
  checkPaths(inputs, outputIsFolder ? {} : flags, {
    "--record": recordIsFolder ? undefined : record,
    "--spikes": spikes,
    "--picture": picture,
  });
}

/** Prints the results as they come. It stops when nobody reads them and no file needs them. */
async function report(
  job: Job,
  batches: AsyncIterable<readonly BriefRecall[]> | Iterable<readonly BriefRecall[]>,
  keep: (result: BriefRecall, index: number) => void,
): Promise<void> {
  const { flags, cues } = job;
  const text = flags.json ? jsonReport(job) : tableReport(job);
  // A reader such as `tee` shows the table on the terminal, where a bar would cut through it.
  const hasBar = flags.json || !isPiped();
  let done = 0;
  await withProgress("cues", async (onProgress) => {
    for await (const results of batches) {
      if (done === 0 && results[0]?.method === "euler" && !asksForEuler(flags)) {
        note(`Using Euler's method: ${results[0].methodReason ?? "--noise needs it"}.`);
      }
      const entries = results.map((result, i) => text.entry(result, done + i));
      for (const result of results) keep(result, done++);
      const isRead = await stream(entries.join(""));
      if (!isRead && !flags.output && !flags.picture && !flags.record) return;
      if (hasBar) onProgress({ done, total: cues.rows });
    }
  }).catch(async (error: unknown) => {
    if (done > 0 && error instanceof Error) await stream(text.cutShort(error.message));
    throw error;
  });
  await stream(text.end());
}
