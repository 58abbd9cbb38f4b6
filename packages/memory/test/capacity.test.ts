import { cube, facets, fitted, polygons, polytope, product, tile } from "@spikehedron/geometry";
import { expect, it } from "vitest";
import { store } from "../src/index.js";
import { bits, recalledOverSeeds } from "./helpers.js";

const lopsided = polytope({ name: "a lopsided box", encoders: [[1], [-1]], thresholds: [1, 2.5] });
const simplices = tile({
  name: "simplices",
  encoders: [
    [1, 1, 1],
    [1, -1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
  ],
});
const mixed = product({ shape: cube(), length: 30 }, { shape: polygons(5), length: 30 });

it.each(
  [
    [cube(), 40, 200, [0.25], [0.95]],
    [cube(), 120, 200, [0.1], [0.9]],
    [fitted(), 200, 200, [0.2, 0.3], [0.95, 0.8]],
    [fitted(), 280, 200, [0.2], [0.9]],
    [fitted(), 376, 200, [0.2], [0.9]],
    [polygons(5), 30, 60, [0.2], [0.95]],
    [lopsided, 8, 60, [0.1], [0.95]],
    [simplices, 8, 40, [0.2], [0.95]],
    [mixed, 6, 60, [0.1], [0.95]],
  ].map(([shape, ...rest]) => [shape.name, ...rest, shape]),
)(
  "%s recalls %i patterns of %i entries with %j flipped",
  async (_, count, length, flips, least, shape) => {
    const shares = await recalledOverSeeds(shape, count, length, flips);
    shares.forEach((share, i) => expect(share).toBeGreaterThanOrEqual(least[i]));
  },
);

it("facets recall 4000 patterns of 64 bits with 20% flipped", async () => {
  const [share] = await recalledOverSeeds(facets(), 4000, 64, [0.2], [11]);
  expect(share).toBeGreaterThanOrEqual(0.95);
});

it.each([20, 60])(
  "does not hold patterns that were never stored, with %i that were",
  async (count) => {
    const memory = await store(bits(count, 100));
    const strangers = bits(10, 100, 99);
    memory.recallAll(strangers).forEach(({ state }, i) => {
      expect(state.filter((bit, k) => bit !== strangers.get(i, k)).length).toBeGreaterThan(5);
    });
  },
);
