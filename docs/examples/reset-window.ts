import { writeFile } from "node:fs/promises";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { recallEach, store } from "@spikehedron/memory";
import { curvePlot } from "@spikehedron/plots";

const patterns = randomPatterns(cube(), { count: 30, length: 100 });
const { low, high } = (await store(patterns)).window;
console.log(low.toFixed(2), high.toFixed(2)); // → 1.00 2.00

const resets = Array.from({ length: 16 }, (_, i) => 0.75 + 0.1 * i);
const memories = await Promise.all(resets.map((reset) => store(patterns, { reset })));
const curves = [0, 0.25].map((flip) => ({
  label: `${100 * flip}% of the bits flipped`,
  x: resets,
  y: memories.map((memory) => {
    const results = [...recallEach(memory, patterns, { flip })];
    return results.filter(({ match }, i) => match === i).length / results.length;
  }),
}));

const { svg } = curvePlot(curves, {
  width: 560,
  x: { label: "Reset γ" },
  y: { label: "Share of cues recalled", domain: [0, 1] },
  guides: [{ x: low }, { x: high }],
});
await writeFile("reset-window.svg", svg);
