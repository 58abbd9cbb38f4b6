import { writeFile } from "node:fs/promises";
import { sequence } from "@spikehedron/dynamics";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import { overlapTraces } from "@spikehedron/metrics";
import { composeFigure, rasterPlot, tracePlot } from "@spikehedron/plots";

const patterns = randomPatterns(cube(), { count: 20, length: 100 });
const memory = await store(patterns);

// Five cues, each with 15% of its bits flipped, as input for 3τ with pauses of 5τ.
const route = [4, 11, 0, 17, 8];
const inputs = route.map((i) =>
  memory.cueInput(memory.corrupt(patterns.row(i), { flip: 0.15, seed: i })),
);
const live = memory.start(null, {
  stimuli: [sequence({ inputs, duration: 3, gap: 5 })],
  record: { spikes: true, latents: true, interval: 0.05 },
});

const visited = route.map(() => {
  live.advance(8);
  return live.read().match;
});
console.log(visited); // → [ 4, 11, 0, 17, 8 ]

const { spikes, times, latents } = live.read().run;
if (!spikes || !times || !latents) throw new Error("These were recorded.");
// Each dashed line marks the end of a pulse.
const guides = route.map((i, turn) => ({ x: 8 * turn + 3, label: `cue ${i}` }));
const labels = patterns.toRows().map((_, i) => `pattern ${i}`);
const overlaps = tracePlot(
  { times, values: overlapTraces(latents, memory.points) },
  { width: 720, x: { domain: [0, 40] }, y: { label: "Overlap" }, labels, highlight: route, guides },
);
const raster = rasterPlot(spikes, { width: 720, x: { domain: [0, 40] } });
await writeFile("five-memories.svg", composeFigure([[overlaps], [raster]]).svg);
