import { deadNeurons } from "@spikehedron/dynamics";
import { createRandom } from "@spikehedron/linalg";
import { wrongBits } from "@spikehedron/metrics";
import { expect, it } from "vitest";
import { chooseDead, recallDamaged, recallEach, store } from "../src/index.js";
import { briefRecall } from "../src/internal.js";
import { recallBatch } from "../src/node/index.js";
import { bits } from "./helpers.js";

const patterns = bits(6, 60);
const memory = await store(patterns);
const untimed = (results) => results.map((result) => ({ ...result, seconds: 0 }));

async function collect(batches) {
  const all = [];
  for await (const results of batches) all.push(...results);
  return all;
}

it("kills the same neurons for every cue of a batch", () => {
  const perturbations = [deadNeurons({ share: 0.1 })];
  const chosen = chooseDead(120, 0.1, 7).sort();
  expect(chosen).toHaveLength(12);
  for (const { run } of memory.recallAll(patterns, { perturbations, seed: 7, duration: 1 })) {
    expect(run.dead).toEqual(chosen);
  }
});

it("counts the damage to a key in the key alone, and leaves its value unknown", () => {
  const key = patterns.row(2).slice(0, 40);
  const { cue, match } = recallDamaged(memory, key, { keyLength: 40, flip: 0.05, erase: 0.1 });
  expect(cue.filter(Number.isNaN)).toHaveLength(20 + 4);
  expect(wrongBits(cue.slice(0, 40), key)).toBe(2 + 4);
  expect(match).toBe(2);
  // A seed must go on choosing the same entries.
  const damaged = [...key.keys()].filter((i) => cue[i] !== key[i]);
  expect(new Set(damaged)).toEqual(new Set(createRandom(0, "key").sample(40, 6)));
  expect(() => recallDamaged(memory, key)).toThrow(/60 entries/);
});

it("gives the same results on threads, and names the cue that fails", async () => {
  const options = { flip: 0.2, seed: 3 };
  const alone = Array.from(recallEach(memory, patterns, options), briefRecall);
  const cues = [...patterns.toRows(), new Float64Array(60).fill(7)];
  const threaded = [];
  const run = async () => {
    for await (const results of recallBatch(memory, cues, { ...options, workers: 2 })) {
      threaded.push(...results);
    }
  };
  await expect(run()).rejects.toMatchObject({ name: "InputError", message: /^Cue 6: / });
  expect(untimed(threaded)).toEqual(untimed(alone));
});

it("keeps a batch with a callback in the calling thread, and an error's code", async () => {
  let calls = 0;
  const options = { workers: 2, duration: 0.25, onProgress: () => calls++ };
  expect(await collect(recallBatch(memory, patterns, options))).toHaveLength(6);
  expect(calls).toBeGreaterThanOrEqual(6);
  await expect(collect(recallBatch(memory, patterns, { maxSpikes: 5 }))).rejects.toMatchObject({
    code: "spike-budget",
  });
});
