import { createPerturbations, deadNeurons } from "@spikehedron/dynamics";
import { readCues, readSequences, type SavedSequences } from "@spikehedron/formats";
import { loadFile, loadFiles } from "@spikehedron/formats/node";
import { InputError } from "@spikehedron/linalg";
import { deadNeuronsOf } from "../../flags/dead-neurons-of.js";
import { note, print, printJson } from "../../terminal/print.js";
import type { PlayFlags } from "./flags.js";
import { checkPlayFlags, recordingFor, savePlayback } from "./outputs.js";
import { showPlayback } from "./report.js";

export async function action(path: string, cuePath: string, flags: PlayFlags): Promise<void> {
  checkPlayFlags([path, cuePath], flags);
  const saved = await readSequences(await loadFile(path));
  const { memory } = saved;
  const { steps, flip, erase, noise, failure, seed } = flags;
  const cue = memory.corrupt(await loadCue(cuePath, saved, flags), { flip, erase, seed });
  const neurons = deadNeuronsOf(flags, memory.network.size);
  const lesion = neurons.length > 0 ? [deadNeurons({ neurons })] : [];
  const playback = memory.play(cue, {
    ...{ steps, seed, record: recordingFor(memory, flags) },
    perturbations: [...createPerturbations({ noise, failure }), ...lesion],
  });
  await savePlayback(playback, saved, flags);

  if (!flags.json) return print(showPlayback(cue, playback, saved));
  const { visited, frames, run } = playback;
  printJson({
    visited,
    steps: frames.map(({ time, match, nearest, wrongBits }) => ({
      time,
      match,
      nearest,
      wrongBits,
    })),
    spikes: run.spikeCount,
    duration: run.duration,
  });
}

async function loadCue(
  path: string,
  { memory: { frames }, convention }: SavedSequences,
  flags: PlayFlags,
): Promise<Float64Array> {
  const target = { memory: { patterns: frames, symbols: [-1, 1] }, convention };
  const { cues, summary } = await readCues(await loadFiles([path]), target, flags);
  note(summary);
  if (cues.rows === 1) return cues.row(0);
  throw new InputError(
    `${path}: play starts from one frame, but there are ${cues.rows}. Choose one, as with --rows 0.`,
  );
}
