import { writeFile } from "node:fs/promises";
import { storeFlow } from "@spikehedron/memory";
import { composeFigure, curvePlot, rasterPlot } from "@spikehedron/plots";

const ring = await storeFlow({
  dimensions: 2,
  field: ([x, y], [speed]) => [-speed * y, speed * x],
  inputLimits: [0.5],
});
// Turn left for 6τ, hold still for 6τ, and turn right for 8τ.
const input = (time: number): number => (time < 6 ? 0.4 : time < 12 ? 0 : -0.2);
const { times, path, run } = ring.run([1, 0], { duration: 20, input, record: { spikes: true } });
const heading = path.toRows().map(([x, y]) => Math.atan2(y, x));
console.log(heading[heading.length - 1].toFixed(1)); // → 0.8

const curves = [
  { label: "decoded", x: times, y: heading, radius: 0 },
  { label: "integral of the input", x: [0, 6, 12, 20], y: [0, 2.4, 2.4, 0.8], line: "none" },
] as const;
const size = { width: 720, height: 200, x: { label: "Time (τ)", domain: [0, 20] } } as const;
if (run.spikes) {
  const raster = rasterPlot(run.spikes, { ...size, neuronCount: 256 });
  const plot = curvePlot(curves, { ...size, y: { label: "Heading (rad)" } });
  await writeFile("moving-heading.svg", composeFigure([[raster], [plot]]).svg);
}
