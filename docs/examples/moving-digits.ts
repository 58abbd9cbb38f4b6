import { writeFile } from "node:fs/promises";
import { demoDigits } from "@spikehedron/experiments/digits";
import { storeSequences } from "@spikehedron/memory";
import { composeFigure, imageGrid, rasterPlot } from "@spikehedron/plots";

const digits = demoDigits();
const memory = await storeSequences([{ frames: digits, loop: true }]);
const cue = memory.corrupt(digits.row(6), { flip: 0.15 });
const { visited, frames, run } = memory.play(cue, { steps: 8, record: { spikes: true } });
console.log(visited.join(" ")); // → 7 8 9 0 1 2 3 4

const images = [cue, ...frames.map(({ state }) => state)];
const captions = ["cue", ...frames.map(({ time }) => `${time}τ`)];
if (run.spikes) {
  const strip = imageGrid([{ images, captions }], { imageShape: [28, 28] });
  const raster = rasterPlot(run.spikes, { width: 720 });
  await writeFile("moving-digits.svg", composeFigure([[strip], [raster]]).svg);
}
