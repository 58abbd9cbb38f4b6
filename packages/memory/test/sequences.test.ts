import { deadNeurons, rate } from "@spikehedron/dynamics";
import { cube, randomPatterns } from "@spikehedron/geometry";
import {
  checkSequences,
  restoreSequences,
  StorageError,
  storeSequences,
} from "@spikehedron/memory";
import { describe, expect, it } from "vitest";

const random = (count, length = 100, seed = 0) =>
  randomPatterns(cube(), { count, length, seed }).toArray();
const around = (first, steps, count) =>
  Array.from({ length: steps }, (_, i) => (first + i) % count);

describe("a stored sequence", () => {
  it("loops through 20 frames of 200 bits for 45 steps, from damaged frames", async () => {
    const frames = random(20, 200);
    const memory = await storeSequences([{ frames, loop: true }]);
    for (const first of [0, 7, 19]) {
      const cue = memory.corrupt(frames[first], { flip: 0.15, seed: first });
      const playback = memory.play(cue, { steps: 45 });
      expect(playback.visited).toEqual(around(first + 1, 45, 20));
      expect(playback.frames.map(({ state }) => state)).toEqual(
        playback.visited.map((i) => frames[i]),
      );
    }
  });

  it("comes to rest on its last frame", async () => {
    const frames = random(4);
    const memory = await storeSequences([{ frames }]);
    const playback = memory.play(frames[1], { steps: 6 });
    expect(playback.frames.map(({ match }) => match)).toEqual([2, 3, 3, 3, 3, 3]);
    expect(playback.visited).toEqual([2, 3]);
    expect(memory.play(frames[1]).frames).toHaveLength(2);
    expect(memory.play(frames[3]).visited).toEqual([3]);
  });

  it("shares a network with others, and survives as plain data", async () => {
    const [walk, wave] = [random(3), random(4, 100, 1)];
    const memory = await storeSequences([
      { frames: walk, labels: ["a", "b", "c"] },
      { frames: wave, loop: true },
    ]);
    const copy = await restoreSequences(structuredClone(memory.toData()));
    expect(copy.labels).toEqual(["a", "b", "c", "", "", "", ""]);
    expect(copy.play(walk[0]).visited).toEqual([1, 2]);
    expect(copy.play(memory.corrupt(wave[2], { erase: 0.5 })).visited).toEqual([6, 3, 4, 5]);
    expect(copy.play(wave[0]).run.counts).toEqual(memory.play(wave[0]).run.counts);
  });

  it.each([1, 2.5, 8])("takes its tempo from a delay of %d", async (delay) => {
    const frames = random(5);
    const memory = await storeSequences([{ frames, loop: true }], { delay });
    const played = memory.play(frames[0], { steps: 22 });
    expect(played.visited).toEqual(around(1, 22, 5));
    const period = (played.frames[21].time - played.frames[1].time) / 20;
    expect(Math.abs(period - (delay + 0.9))).toBeLessThan(0.15);
  });

  it("is read from the spikes", async () => {
    const frames = random(5);
    const memory = await storeSequences([{ frames, loop: true }]);
    const { frames: played, run } = memory.play(frames[0], { steps: 3, record: { spikes: true } });
    for (const { time, state } of played) {
      const counts = new Float64Array(200);
      run.spikes.times.forEach(
        (t, i) => (counts[run.spikes.neurons[i]] += t > time - 1 && t <= time),
      );
      expect(state.map((_, k) => Math.sign(counts[k] - counts[100 + k]))).toEqual(state);
    }
    const perturbations = [deadNeurons({ share: 1 })];
    expect(memory.play(frames[0], { steps: 3, perturbations }).visited).toEqual([]);
    expect(memory.play(frames[0], { integrator: rate() }).visited).toEqual([1, 2, 3, 4, 0]);
  });

  it("tells frames apart that differ in one bit", async () => {
    const frames = around(0, 6, 6).map((on) => around(0, 40, 40).map((k) => (k < on ? 1 : -1)));
    const memory = await storeSequences([{ frames }]);
    expect(memory.play(frames[0]).visited).toEqual([1, 2, 3, 4, 5]);
  });

  it("may repeat a frame that goes on in the same way", async () => {
    const [a, b] = random(2);
    const memory = await storeSequences([{ frames: [a, b, a, b], loop: true }]);
    expect(memory.play(a, { steps: 5 }).visited).toEqual([1, 2, 3, 0, 1]);
  });
});

describe("what cannot be played", () => {
  const [a, b, c] = random(3);

  it("is a frame with two successors", async () => {
    const { feasible, problems } = await checkSequences([{ frames: [a, b, a, c], loop: true }]);
    expect(feasible).toBe(false);
    expect(problems).toMatchObject([{ code: "ambiguous-frame", patterns: [0, 2] }]);
    expect(problems[0].message).toContain("0 leads to 1, 2 leads to 3");
    await expect(storeSequences([{ frames: [a, b, a] }])).rejects.toThrow(/2 ends its sequence/);
  });

  it("is more frames than the bits hold", async () => {
    await expect(storeSequences([{ frames: random(30, 20) }])).rejects.toThrow(StorageError);
    const { problems } = await checkSequences([{ frames: random(40, 40), loop: true }]);
    expect(problems).toMatchObject([{ code: "derails" }]);
  });

  it.each([
    [[], {}, /list of one or more/],
    [[a, b], {}, /list of one or more/],
    [[{ frames: [a] }, { frames: [[1, -1]] }], {}, /frames of 2 bits/],
    [[{ frames: [[1, 0.5]] }], {}, /0\.5/],
    [[{ frames: [a], labels: [] }], {}, /labels/],
    [[{ frames: [a] }], { delay: 0.1 }, /delay/],
    [[{ frames: [a] }], { synapse: 2 }, /half of the delay/],
  ])("is bad input %#", async (sequences, options, message) => {
    await expect(storeSequences(sequences, options)).rejects.toThrow(message);
  });

  it("is a cue that says nothing", async () => {
    const memory = await storeSequences([{ frames: [a, b] }]);
    expect(() => memory.play(a.map(() => NaN))).toThrow(/no known bit/);
    expect(() => memory.play(a, { steps: 0 })).toThrow(/steps/);
  });
});
