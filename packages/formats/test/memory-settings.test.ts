import { cube, fitted, randomPatterns } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import { expect, test } from "vitest";
import { optimized } from "../../learning/src/index.js";
import { readMemory, writeMemory } from "../src/index.js";

const bits = (count, seed) => randomPatterns(cube(), { count, length: 20, seed });
const mask = Matrix.generate(20, 40, (k, j) => Number((k + j) % 7 !== 0));

test.each([
  ["a shape's options and a reset", { shape: fitted({ active: 8, margin: 0.6 }), reset: 0.5 }, 1],
  ["a rule's limits and a rate", { rule: optimized({ maxWeight: 0.4, mask }), rate: 15 }, 1],
  ["a rate that rises with the load", {}, 1],
  ["synapses and a delay", { synapse: 0.5, delay: 0.2 }, 2],
  ["synapses on another shape", { shape: fitted(), delay: 0.1, rate: 15 }, 2],
  ["a forced store", { force: true, rule: optimized({ bestEffort: true }) }, 1],
])("%s outlast the file", async (_, options, version) => {
  const memory = await store(bits(2, 0), options);
  const saved = await readMemory({ name: "m.npz", bytes: writeMemory(memory) });
  expect(saved.version).toBe(version);
  const revise = async (old) => {
    const { memory: repaired } = await (await old.add(bits(3, 1))).repair([3]);
    return Buffer.from(writeMemory(await repaired.forget([0])));
  };
  expect((await revise(saved.memory)).equals(await revise(memory))).toBe(true);
});
