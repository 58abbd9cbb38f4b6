import { InputError } from "@spikehedron/linalg";
import type { BriefRecall, CuedRecall, StartOptions } from "@spikehedron/memory";
import type { RecallImages } from "@spikehedron/plots";
import { checkIndices } from "../../flags/check-indices.js";
import { isFolder } from "../../files/outputs/check-outputs.js";
import { savePicture } from "../../files/outputs/save-picture.js";
import { saveSpikes, spikeFormatFor } from "../../files/outputs/save-spikes.js";
import { note } from "../../terminal/print.js";
import { named } from "../../terminal/wording.js";
import { asPictures, type Job } from "./job.js";
import { pulseTiming } from "./batch-options.js";
import { saveRecord } from "./save-records.js";

/** The most cues whose images a picture shows. */
export const PICTURED_CUES = 10;
/** The samples that draw a smooth trace. */
const PICTURE_SAMPLES = 600;

/** What the flags need recorded, if anything. */
export function recordingFor(job: Job): StartOptions["record"] {
  const { flags, cues, memory } = job;
  const { record, spikes, picture, recordNeurons: neurons, sequence } = flags;
  if (!record && !spikes && !picture) return undefined;
  const single = record && !isFolder(record) ? "--record" : spikes && "--spikes";
  if (single && cues.rows > 1 && !sequence) {
    throw new InputError(
      `${single} takes one cue, but there are ${cues.rows}. Choose one with --rows 0, give them ` +
        "all to one network with --sequence, or record each in a folder with --record runs/.",
    );
  }
  checkIndices("--record-neurons", neurons ?? [], memory.network.size, "neuron");
  const duration = pulseTiming(job).period * (sequence ? cues.rows : 1);
  return {
    spikes: true,
    latents: Boolean(record ?? picture ?? (spikes && spikeFormatFor(spikes) === "nwb")),
    voltages: flags.recordVoltages,
    rates: flags.recordRates,
    neurons,
    interval: flags.recordInterval ?? (record ? undefined : duration / PICTURE_SAMPLES),
  };
}

/**
 * Writes the record, the spikes and the picture of a run, as far as they were asked for.
 * @param pictured - The results whose images are drawn.
 */
export async function saveRecording(
  job: Job,
  results: readonly CuedRecall[],
  pictured: readonly BriefRecall[],
): Promise<void> {
  const { record, spikes, picture, tau, sequence, recordNeurons: neurons } = job.flags;
  const last = results[results.length - 1];
  const { run } = last;
  if (record) await saveRecord(record, job, last);
  if (spikes) await saveSpikes(spikes, job.memory, run, { tau, neurons });
  if (picture) {
    await savePicture(picture, job.memory, run, {
      runTitle: sequence ? `${results.length} cues in turn` : `Cue ${named(0, job.cueLabels)}`,
      highlight: [...new Set(results.map(({ match, nearest }) => match ?? nearest))],
      images: imagesOf(job, pictured),
    });
  }
  for (const path of [record, spikes, picture]) if (path) note(`Wrote ${path}.`);
}

function imagesOf(job: Job, results: readonly BriefRecall[]): RecallImages | undefined {
  if (job.answerStart > 0) return undefined;
  const cues = asPictures(
    results.map(({ cue }) => cue),
    job,
  );
  const recalled = asPictures(
    results.map(({ state }) => state),
    job,
  );
  if (!cues || !recalled) return undefined;
  return {
    imageShape: cues.size,
    ...(job.answerForm.range && { domain: [1, -1] }),
    cues: cues.pictures,
    recalled: recalled.pictures,
    captions: results.map(({ match }) => (match === null ? "no match" : `pattern ${match}`)),
  };
}
