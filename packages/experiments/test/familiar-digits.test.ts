import { cube, facets, randomPatterns } from "@spikehedron/geometry";
import { recallEach, store } from "@spikehedron/memory";
import { expect, it } from "vitest";
import { mnistDigits } from "../src/digits/index.js";

const digits = mnistDigits(50).patterns.toRows();

it.each([cube(), facets()])("tells stored digits from others on $name", async (shape) => {
  const memory = await store(digits.slice(0, 30), { shape });
  const share = (cues, flip = 0) =>
    [...recallEach(memory, cues, { flip })].filter(({ familiar }) => familiar).length / cues.length;
  expect(share(digits.slice(0, 30), 0.15)).toBeGreaterThanOrEqual(0.95);
  expect(share(digits.slice(30))).toBeLessThanOrEqual(0.3);
  expect(share(randomPatterns(shape, { count: 8, length: 784 }).toRows())).toBeLessThanOrEqual(
    0.02,
  );
});
