import { writeFile } from "node:fs/promises";
import { demoDigits } from "@spikehedron/experiments/digits";
import { store } from "@spikehedron/memory";
import { overlapTraces } from "@spikehedron/metrics";
import { recallPicture } from "@spikehedron/plots";

const digits = demoDigits();
const memory = await store(digits);
const cue = memory.corrupt(digits.row(3), { flip: 0.25, seed: 1 });
const { state, run } = memory.recall(cue, { duration: 5, record: { spikes: true, latents: true } });

if (run.spikes && run.times && run.latents) {
  const { svg } = recallPicture({
    spikes: run.spikes,
    neuronCount: memory.network.size,
    times: run.times,
    overlaps: overlapTraces(run.latents, memory.points),
    images: { imageShape: [28, 28], stored: [digits.row(3)], cues: [cue], recalled: [state] },
  });
  await writeFile("idea-recall.svg", svg);
}
