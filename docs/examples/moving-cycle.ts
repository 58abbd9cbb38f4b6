import { writeFile } from "node:fs/promises";
import { storeFlow } from "@spikehedron/memory";
import { composeFigure, curvePlot, tracePlot } from "@spikehedron/plots";

// Turn about the z axis, and drift to the height z = 0.5.
const sphere = await storeFlow({
  dimensions: 3,
  field: ([x, y, z]) => [-0.35 * y, 0.35 * x, 0.25 * (0.5 - z)],
});
const { times, path } = sphere.run([0.2, 0, 1], { duration: 60, record: { interval: 0.2 } });
console.log(path.get(path.rows - 1, 2).toFixed(1)); // → 0.5

const axis = (label: string) => ({ label, domain: [-1, 1] as const });
const curve = { x: path.column(0), y: path.column(1), radius: 0 };
const fromAbove = curvePlot([curve], { width: 270, height: 260, x: axis("x"), y: axis("y") });
const overTime = tracePlot(
  { times, values: path },
  { labels: ["x", "y", "z"], width: 450, height: 260, y: axis("Coordinate") },
);
await writeFile("moving-cycle.svg", composeFigure([[fromAbove, overTime]]).svg);
