import { hebbian, optimized } from "@spikehedron/learning";
import { Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { check, restoreMemory, StorageError, store } from "../src/index.js";
import { bits } from "./helpers.js";

it("is not changed by what its user changes afterwards", async () => {
  const [patterns, added] = [bits(3, 40), bits(1, 40, 1)];
  const mask = Matrix.generate(40, 80, () => 1);
  const limits = { maxWeight: 5, mask };
  const options = { reset: 1.5, labels: ["a", "b", "c"], rule: optimized(limits) };
  const memory = await store(patterns, options);
  const [recalled, grown] = [memory.recall(patterns.row(1)), await memory.add(added)];

  Object.assign(options, { reset: 0.1, rule: hebbian() });
  limits.maxWeight = 1e-3;
  for (const values of [mask.data, memory.patterns.data, memory.points.data]) values.fill(0);
  for (const labels of [options.labels, memory.labels]) labels.fill("x");
  expect(memory.recall(patterns.row(1))).toEqual(recalled);
  expect((await memory.add(added)).toData()).toEqual(grown.toData());
});

it("is forced for a repair alone", async () => {
  const [a, b] = bits(2, 40).toArray();
  const { memory } = await (await store([a, b])).repair([5]);
  await expect(memory.add([a.with(0, -a[0])])).rejects.toBeInstanceOf(StorageError);
});

it("reads the time that its simulation was advanced by, and restored to", async () => {
  const memory = await store(bits(3, 40));
  const cue = memory.corrupt(memory.patterns.row(0), { flip: 0.2 });
  const live = memory.start(cue);
  live.simulation.advance(3);
  const snapshot = live.simulation.snapshot();
  live.simulation.advance(7);
  expect(live.read()).toEqual(memory.recall(cue, { duration: 10 }));
  live.simulation.restore(snapshot);
  expect(live.read()).toEqual(memory.recall(cue, { duration: 3 }));
});

describe.each([{}, { synapse: 0.25 }])("with the circuit %j", (circuit) => {
  it("simulates a weight factor that was changed in place, as a fresh network would", async () => {
    const memory = await store(bits(3, 40), { ...circuit, reset: 1.5 });
    const spikesOf = (each) => each.recall(memory.patterns.row(0), { duration: 2 }).run.counts;
    const fresh = restoreMemory(structuredClone(memory.toData()));
    const before = spikesOf(memory);
    for (const { network } of [memory, fresh]) {
      const { data } = (network.projections?.[0] ?? network).weights.left;
      data.set(data.map((value) => 0.5 * value));
    }
    expect(spikesOf(memory)).toEqual(spikesOf(fresh));
    expect(spikesOf(memory)).not.toEqual(before);
  });

  it("has a time for each spike that it counted, after the budget ran out", async () => {
    const memory = await store(bits(3, 40), { ...circuit, reset: 1.5 });
    const live = memory.start(memory.patterns.row(0), { maxSpikes: 300, record: { spikes: true } });
    expect(() => live.advance(5)).toThrow(/spike budget/);
    const { spikes, counts, spikeCount, duration } = live.simulation.result();
    expect(spikes.times).toHaveLength(spikeCount);
    expect(counts).toEqual(counts.map((_, i) => spikes.neurons.filter((j) => j === i).length));
    expect(spikes.times.at(-1)).toBeLessThanOrEqual(duration);
  });
});

it("says when the low end of the window comes from a sample of the patterns", async () => {
  expect((await check(bits(3, 40))).window.sampled).toBeUndefined();
  expect((await check(bits(150, 300))).window.sampled).toBeLessThan(150);
});

describe("an approximate rule", () => {
  it("gets a reset that holds its patterns, where one does", async () => {
    const patterns = ["0101010101", "1111100000"].map((row) => [...row].map((bit) => 2 * +bit - 1));
    const memory = await store(patterns, { rule: hebbian() });
    expect(memory.recallAll(patterns).map(({ match }) => match)).toEqual([0, 1]);
    expect(await check(patterns, { rule: hebbian() })).toMatchObject({ feasible: true, lost: [] });
  });

  it("is checked for the patterns that it loses", async () => {
    const [patterns, options] = [bits(8, 60), { rule: hebbian() }];
    const { lost, warnings } = await check(patterns, options);
    const recalls = (await store(patterns, options)).recallAll(patterns);
    expect(lost.length).toBeGreaterThan(0);
    expect(lost).toEqual([...recalls.keys()].filter((i) => recalls[i].match !== i));
    expect(warnings.at(-1)).toMatchObject({ code: "not-recalled", patterns: lost });
    expect((await check(patterns)).lost).toBeNull();
  });
});
