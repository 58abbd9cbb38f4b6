import { recallEach, store } from "@spikehedron/memory";
import { expect, it } from "vitest";
import { mnistDigits } from "../src/digits/index.js";

const digits = mnistDigits(10).patterns.toRows();

it.each([0.1, 0.5])("recalls ten digits through synapses with a delay of %d", async (delay) => {
  const memory = await store(digits, { synapse: 0.25, delay });
  const recalls = [...recallEach(memory, [...digits, ...digits], { flip: 0.15 })];
  expect(recalls.filter(({ match }, i) => match === i % 10).length).toBeGreaterThanOrEqual(19);
});
