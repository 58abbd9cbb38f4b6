import { deadNeurons, euler, exact, pulse } from "@spikehedron/dynamics";
import { polygons, polytope, randomPatterns } from "@spikehedron/geometry";
import { hebbian, pseudoinverse } from "@spikehedron/learning";
import { overlap } from "@spikehedron/metrics";
import { describe, expect, it } from "vitest";
import { restoreMemory, store, storePairs } from "../src/index.js";
import { bits } from "./helpers.js";

const patterns = bits(10, 80);
const memory = await store(patterns);
const cue = memory.corrupt(patterns.row(3), { flip: 0.15, seed: 1 });

describe("a recall", () => {
  it("ends on the pattern, with its active neurons firing at the rate κ", () => {
    const { state, match, overlap, outcome, spikes, duration } = memory.recall(cue, {
      duration: 10,
    });
    expect({ state, match, outcome, duration }).toEqual({
      state: [...patterns.row(3)],
      match: 3,
      outcome: "recalled",
      duration: 10,
    });
    expect(overlap).toBeGreaterThan(0.999);
    expect(spikes / (80 * memory.rate * 10)).toBeCloseTo(1, 1);
  });

  it("comes from the spikes: with every neuron dead, a clean cue recalls nothing", () => {
    const perturbations = [deadNeurons({ share: 1 })];
    expect(memory.recall(patterns.row(0), { perturbations })).toMatchObject({
      match: null,
      outcome: "unsettled",
      spikes: 0,
    });
  });

  it("gives the same state whether or not it stops early, and by each integrator", () => {
    const early = memory.recall(cue);
    expect(early.duration).toBeLessThan(15);
    for (const options of [
      { duration: 15 },
      { duration: 7.3 },
      { integrator: exact({ kernel: "float64" }) },
      { integrator: euler() },
    ]) {
      expect(memory.recall(cue, options)).toMatchObject({ state: early.state, match: 3 });
    }
  });

  it("fills in unknown bits, given as NaN or 0", () => {
    const half = memory.corrupt(patterns.row(5), { erase: 0.5 });
    expect(half.filter(Number.isNaN)).toHaveLength(40);
    expect(memory.recallAll([half, half.map((bit) => bit || 0)]).map(({ match }) => match)).toEqual(
      [5, 5],
    );
  });

  it("takes a batch in any form of matrix", () => {
    const flat = { rows: 2, cols: 80, data: [...cue, ...patterns.row(1)] };
    expect(memory.recallAll(flat).map(({ match }) => match)).toEqual([3, 1]);
  });

  it("has no match on an inverse or a mixture, and tells another pattern from the target", async () => {
    const inverse = patterns.row(2).map((bit) => -bit);
    const symmetric = await store(patterns, { rule: pseudoinverse() });
    expect(symmetric.recall(inverse)).toMatchObject({ match: null, outcome: "inverse" });
    expect(memory.recall(cue, { target: 4 })).toMatchObject({ match: 3, outcome: "other" });
    const crowded = await store(patterns, { rule: hebbian() });
    expect(crowded.recall(cue)).toMatchObject({ match: null, outcome: "mixture" });
  });

  it("records a latent that runs from the cue to the pattern", () => {
    const { latents } = memory.recall(cue, { duration: 8, record: { latents: true } }).run;
    expect(overlap(latents!.row(0), cue)).toBeGreaterThan(0.99);
    latents!
      .row(latents!.rows - 1)
      .forEach((y, k) => expect(Math.abs(y - patterns.get(3, k))).toBeLessThan(0.15));
  });

  it("streams the same latents that it would keep", () => {
    const streamed = [];
    const record = { latents: true, interval: 0.5 };
    const onSample = ({ latents }) => streamed.push([...latents]);
    memory.recall(cue, { duration: 2, record: { ...record, onSample } });
    expect(streamed).toEqual(memory.recall(cue, { duration: 2, record }).run.latents!.toArray());
  });

  it("reads coordinates that were typed to a few digits", async () => {
    const encoders = [0, 1, 2, 3, 4].map((i) => [
      Math.cos(0.4 * Math.PI * i),
      Math.sin(0.4 * Math.PI * i),
    ]);
    const shape = polytope({ encoders });
    const typed = randomPatterns(shape, { count: 3, length: 60 })
      .toArray()
      .map((row) => row.map((x) => +x.toFixed(6)));
    expect((await store(typed, { shape })).recallAll(typed).map(({ match }) => match)).toEqual([
      0, 1, 2,
    ]);
  });

  it("refuses a bad cue or option by name", () => {
    expect(() => memory.recall([1, -1])).toThrow(/must have 80 entries, but has 2/);
    expect(() => memory.recall(cue.map(() => 2))).toThrow(/cue\[0\] must be one of -1, 1/);
    expect(() => memory.recallAll([cue, cue.map(() => Infinity)])).toThrow(/cues\[1\]\[0\]/);
    expect(() => memory.recall(cue, { duration: 0 })).toThrow(/duration/);
    expect(() => memory.recall(cue, { target: 10 })).toThrow(/target/);
    expect(() => memory.recall(cue, { maxSpikes: 100 })).toThrow(/100/);
    expect(() => memory.corrupt(cue, { flip: 0.7, erase: 0.7 })).toThrow(/add up/);
  });
});

describe("a live recall", () => {
  it("is switched from one memory to the next by input", () => {
    const order = [1, 7, 2];
    const stimuli = order.map((i, turn) =>
      pulse({
        start: 8 * turn,
        duration: 3,
        input: memory.cueInput(memory.corrupt(patterns.row(i), { flip: 0.1 })),
      }),
    );
    const live = memory.start(null, { stimuli });
    const matches = order.map(() => {
      live.advance(8);
      return live.read().match;
    });
    expect(matches).toEqual(order);
  });

  it("reads the same in pieces as at once, and again after a restore", () => {
    const whole = memory.recall(cue, { duration: 6 });
    const live = memory.start(cue);
    live.advance(0.7);
    const snapshot = live.snapshot();
    for (let pass = 0; pass < 2; pass++) {
      for (const piece of [2.1, 0.05, 3.15]) live.advance(piece);
      expect(live.read().latent).toEqual(whole.latent);
      live.restore(snapshot);
    }
  });
});

it("recalls a value from a noisy key", async () => {
  const [keys, values] = [bits(8, 60, 1), bits(8, 40, 2)];
  const pairs = await storePairs(keys, values);
  const key = keys.row(6).map((bit, k) => (k % 10 === 0 ? -bit : bit));
  expect(pairs.recall(key)).toMatchObject({ match: 6, value: [...values.row(6)] });
  await expect(storePairs(keys, bits(7, 40))).rejects.toThrow(/8 keys but 7 values/);
});

it("fires the same spikes after a trip through plain data, with no code of the shape", async () => {
  const shape = { ...polygons(5), name: "my own" };
  const original = await store(randomPatterns(shape, { count: 4, length: 30 }), { shape });
  const restored = restoreMemory(structuredClone(original.toData()));
  const noisy = original.corrupt(original.patterns.row(1), { flip: 0.2 });
  const run = (from) => from.recall(noisy, { record: { spikes: true } }).run.spikes;
  expect(run(restored)).toEqual(run(original));
  await expect(restored.forget([0])).rejects.toThrow(/pass the shape "my own"/);
  expect(() => restoreMemory({ ...original.toData(), drive: new Float64Array(3) })).toThrow(
    /drive/,
  );
});
