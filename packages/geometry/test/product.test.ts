import { Matrix, multiply } from "@spikehedron/linalg";
import { expect, it } from "vitest";
import { cube, facets, fitted, place, product, randomPatterns } from "../src/index.js";

const patterns = randomPatterns(cube(), { count: 4, length: 40 });
const pair = (first, second) =>
  product({ shape: first, length: 20 }, { shape: second, length: 20 });
const cubeWithReset = (reset) => ({
  ...cube(),
  faces: (points, context) => ({ ...cube().faces(points, context), reset }),
});

it("keeps the decoders of its factors", async () => {
  const { decoders, active, reset } = await place(pair(facets(), facets()), patterns);
  const activity = Matrix.generate(8, 4, (neuron, i) => +active[i].includes(neuron));
  expect(multiply(decoders, activity).transpose()).toEqual(patterns);
  expect(reset).toBe(-1);
});

it("keeps a factor's reset", async () => {
  expect((await place(pair(cube(), cubeWithReset(1.4)), patterns)).reset).toBe(1.4);
});

it.each([
  [facets(), cube(), /facets gives its own decoders and cube does not/],
  [cubeWithReset(1.2), cubeWithReset(1.4), /share one reset.*1.2 and 1.4/],
])("refuses what it cannot keep", async (first, second, message) => {
  await expect(place(pair(first, second), patterns)).rejects.toThrow(message);
});

it("tells each factor of its own dead neurons", async () => {
  const shape = pair(cube(), fitted());
  const dead = (await place(shape, patterns)).active.flat().filter((neuron) => neuron >= 40);
  const { active } = await place(shape, patterns, { dead });
  expect(active.map((neurons) => neurons.filter((i) => i >= 40).length)).toEqual([4, 4, 4, 4]);
});
