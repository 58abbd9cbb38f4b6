import {
  clocked,
  deadNeurons,
  delay,
  exact,
  rate,
  refractory,
  synapticFailure,
  voltageNoise,
  weightNoise,
} from "@spikehedron/dynamics";
import { facets, fitted, orthant, polygons } from "@spikehedron/geometry";
import { randomPatterns, sparse } from "@spikehedron/geometry";
import { overlap } from "@spikehedron/metrics";
import { describe, expect, it } from "vitest";
import { check, createCircuit, recallInTurn, restoreMemory } from "../src/index.js";
import { StorageError, store } from "../src/index.js";
import { recallBatch } from "../src/node/index.js";
import { bits, recalledShare } from "./helpers.js";

const SLOW = { synapse: 0.25, delay: 0.1 };

it.each([0.1, 0.5])("recalls 40 patterns of 200 bits at a delay of %d", async (delay) => {
  const memory = await store(bits(40, 200), { synapse: 0.25, delay });
  expect(recalledShare(memory, 0.2, { cues: 40 })).toBeGreaterThanOrEqual(0.95);
});

it.each([
  { shape: polygons(5), damage: { flip: 0.15 } },
  { shape: fitted(), damage: { flip: 0.15 } },
  { shape: facets(), damage: { flip: 0.15 } },
  { shape: orthant(), damage: { move: 0.2 } },
  { shape: sparse(), damage: { flip: 0.15 } },
  { shape: facets(), continuous: true, damage: { noise: 0.3 } },
  { shape: sparse(), continuous: true, damage: { noise: 0.3 } },
])("takes cues and pulses on $shape.name, with $damage", async ({ damage, ...options }) => {
  const drawn = options.continuous ? options.shape.continuous() : options.shape;
  const patterns = randomPatterns(drawn, { count: 5, length: 64 });
  const memory = await store(patterns, { ...options, synapse: 0.25, delay: 0.5 });
  const cues = patterns.toRows().map((row, seed) => memory.corrupt(row, { ...damage, seed }));
  for (const recalls of [memory.recallAll(cues), recallInTurn(memory, cues)]) {
    expect(recalls.map(({ match }) => match)).toEqual([0, 1, 2, 3, 4]);
  }
});

describe("a memory with synapses", async () => {
  const patterns = bits(5, 80);
  const memory = await store(patterns, SLOW);
  const cue = memory.corrupt(patterns.row(2), { flip: 0.2 });

  it("fires at about its rate, on the faces of the pattern alone", () => {
    const { counts } = memory.recall(patterns.row(2), { duration: 10 }).run;
    const heights = memory.polytope.encoders.apply(patterns.row(2));
    heights.forEach((height, i) => {
      if (height > 0) expect(Math.abs(counts[i] / (10 * memory.rate) - 1)).toBeLessThan(0.15);
      else expect(counts[i]).toBe(0);
    });
  });

  it.each([
    ["noise", voltageNoise(0.3)],
    ["a refractory period", refractory(0.12)],
    ["more delay", delay(0.2)],
    ["failing synapses", synapticFailure(0.1)],
    ["noisy weights", weightNoise(0.1)],
    ["dead neurons", deadNeurons({ share: 0.05 })],
  ])("feels %s, and bears it", (_, perturbation) => {
    const { match, run } = memory.recall(cue, { perturbations: [perturbation], duration: 6 });
    expect(match).toBe(2);
    expect(run.counts).not.toEqual(memory.recall(cue, { duration: 6 }).run.counts);
  });

  it("records a latent path from the cue to the pattern", () => {
    const record = { latents: true, spikes: true, interval: 0.5 };
    for (const integrator of [clocked(), rate()]) {
      const path = memory.recall(cue, { duration: 8, record, integrator }).run.latents.toRows();
      expect(path[0]).toEqual(cue);
      expect(overlap(path.at(-1), patterns.row(2))).toBeGreaterThan(0.99);
    }
  });

  it("goes back to a snapshot, with the spikes that were on their way", () => {
    const live = memory.start(cue);
    live.advance(0.5);
    const snapshot = live.snapshot();
    live.advance(2);
    live.restore(snapshot);
    live.advance(4.5);
    expect(live.read()).toEqual(memory.recall(cue, { duration: 5 }));
  });

  it("is the same network when restored, and keeps its circuit when revised", async () => {
    const copy = restoreMemory(structuredClone(memory.toData()));
    expect(copy.recall(cue)).toEqual(memory.recall(cue));
    const { memory: revised } = await (await copy.forget([0])).repair([7]);
    expect(revised.circuit.options).toEqual(SLOW);
    expect(revised.recall(cue)).toMatchObject({ match: 1, run: { method: "clocked" } });
    expect(revised.recall(cue).run.counts[7]).toBe(0);
  });

  it.each([
    [exact(), "engine-refused"],
    [clocked({ dt: 0.03 }), "delay-off-grid"],
  ])("refuses %j", (integrator, code) => {
    expect(() => memory.recall(cue, { integrator })).toThrow(expect.objectContaining({ code }));
  });
});

it("refuses a step that is too coarse for the rate", async () => {
  const memory = await store(bits(2, 20), { ...SLOW, rate: 20 });
  const recall = () => memory.recall(memory.patterns.row(0), { integrator: clocked({ dt: 0.1 }) });
  expect(recall).toThrow(/dt = 0.1 is too coarse for a rate of 20/);
});

it("refuses by name a shape that a circuit cannot hold", async () => {
  const slow = createCircuit(SLOW);
  const wire = (plan, context) => ({
    ...slow.wire(plan, context),
    drive: plan.drive.map(() => -99),
  });
  const [patterns, options] = [bits(3, 20), { shape: facets(), circuit: { ...slow, wire } }];
  const { feasible, problems } = await check(patterns, options);
  expect(feasible).toBe(false);
  expect(problems[0].message).toMatch(/shape facets.*synapse 0.25, delay 0.1.*lost 3 of the 3/);
  await expect(store(patterns, options)).rejects.toBeInstanceOf(StorageError);
});

// Dense weights would take 32 GiB.
it("recalls with 65,536 neurons, to the same spikes on any number of threads", async () => {
  const patterns = bits(3, 2 ** 15);
  await expect(store(patterns)).rejects.toThrow(/limit is 32768.*synapse/);
  const memory = await store(patterns, SLOW);
  const results = [];
  for (const workers of [1, 2]) {
    for await (const [recall] of recallBatch(memory, [patterns.row(1)], { flip: 0.25, workers })) {
      results.push(recall);
    }
  }
  expect(results[0]).toMatchObject({ match: 1, wrongBits: 0, method: "clocked" });
  expect(results[1].spikes).toBe(results[0].spikes);
  expect(results[1].overlap).toBe(results[0].overlap);
});
