import { writeFile } from "node:fs/promises";
import { storeFlow } from "@spikehedron/memory";
import { curvePlot, palette } from "@spikehedron/plots";

const ring = await storeFlow({
  dimensions: 2,
  field([x, y]) {
    const speed = -0.1 * Math.sin(3 * Math.atan2(y, x));
    return [-speed * y, speed * x];
  },
});
const curves = [-170, -140, -100, -70, -50, -20, 20, 50, 70, 100, 140, 170].map((degrees) => {
  const angle = (degrees * Math.PI) / 180;
  const start = [Math.cos(angle), Math.sin(angle)];
  const { times, path } = ring.run(start, { duration: 20, record: { interval: 0.2 } });
  const angles = path.toRows().map(([x, y]) => (Math.atan2(y, x) * 180) / Math.PI);
  return { x: times, y: angles, radius: 0, color: palette[0] };
});
const ends = curves.map(({ y }) => 10 * Math.round(y[y.length - 1] / 10));
console.log([...new Set(ends)].join(" ")); // → -120 0 120

const y = { label: "Angle (°)", ticks: [-120, 0, 120] };
const plot = curvePlot(curves, { width: 720, height: 240, x: { label: "Time (τ)" }, y });
await writeFile("moving-wells.svg", plot.svg);
