import {
  patternFormats,
  writeAnimation,
  writeRun,
  type SavedSequences,
} from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import type { Playback, PlaybackOptions, SequenceMemory } from "@spikehedron/memory";
import { checkNumberedFiles, isFolder } from "../../files/outputs/check-outputs.js";
import { checkPaths } from "../../files/check-paths.js";
import { arrayFormat, formatFor } from "../../files/outputs/format-for.js";
import { savePatterns } from "../../files/outputs/save-patterns.js";
import { pictureFormat, savePicture } from "../../files/outputs/save-picture.js";
import { saveSpikes, spikeFormatFor } from "../../files/outputs/save-spikes.js";
import { note } from "../../terminal/print.js";
import { UsageError } from "../../usage-error.js";
import type { PlayFlags } from "./flags.js";

const SAMPLES_PER_FRAME = 20;
/** An animation shows a τ for this many seconds, slowly enough to tell the frames apart. */
const SECONDS_PER_TAU = 0.06;
/** The most frames whose overlaps a picture tells apart by color. */
const HIGHLIGHTED = 10;

/** Refuses, before anything is read, flags that contradict each other and files that cannot be written. */
export function checkPlayFlags(inputs: readonly string[], flags: PlayFlags): void {
  const { output, record, spikes, picture, tau, flip = 0, erase = 0 } = flags;
  if (flip + erase > 1) throw new UsageError("--flip and --erase must add up to 1 or less.");
  if (tau !== undefined && !spikes) throw new UsageError("--tau needs --spikes.");
  const folder = output !== undefined && isFolder(output) ? output : undefined;
  if (folder) checkNumberedFiles("--output", folder, ".png", inputs);
  else if (output) isAnimation(output);
  if (spikes) spikeFormatFor(spikes);
  if (picture) pictureFormat(picture);
  const others = { "--record": record, "--spikes": spikes, "--picture": picture };
  checkPaths(inputs, folder ? {} : flags, others);
}

/** What the flags need recorded, if anything. */
export function recordingFor(
  { frameTime }: SequenceMemory,
  { record, spikes, picture }: PlayFlags,
): PlaybackOptions["record"] {
  if (!record && !spikes && !picture) return undefined;
  const latents = Boolean(record ?? picture ?? (spikes && spikeFormatFor(spikes) === "nwb"));
  return { spikes: true, latents, interval: Math.round((10 * frameTime) / SAMPLES_PER_FRAME) / 10 };
}

/** Writes the frames, the record, the spikes and the picture, as far as they were asked for. */
export async function savePlayback(
  { frames, visited, run }: Playback,
  { memory, convention }: SavedSequences,
  { output, record, spikes, picture, tau }: PlayFlags,
): Promise<void> {
  const states = frames.map(({ state }) => state);
  if (output && !isFolder(output) && isAnimation(output)) {
    const seconds = SECONDS_PER_TAU * memory.frameTime;
    await saveFile(output, await writeAnimation(states, { convention, seconds }));
  } else if (output) {
    const stored = memory.labels;
    const labels = stored && frames.map(({ match }) => (match === null ? "none" : stored[match]));
    await savePatterns(output, states, { convention, labels });
  }
  if (record) await saveFile(record, writeRun({ run }, { format: arrayFormat(record) }));
  if (spikes) await saveSpikes(spikes, memory, run, { tau });
  if (picture) {
    const { labels, successors } = memory;
    await savePicture(picture, { ...memory, points: memory.frames }, run, {
      highlight: [...new Set(visited)].slice(0, HIGHLIGHTED),
      labels: successors.map((_, frame) => labels?.[frame] || `frame ${frame}`),
    });
  }
  for (const path of [output, record, spikes, picture]) if (path) note(`Wrote ${path}.`);
}

function isAnimation(path: string): boolean {
  return formatFor("--output", path, [...patternFormats, "gif"]) === "gif";
}
