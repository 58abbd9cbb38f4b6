import { orthant, randomPatterns, sparse } from "@spikehedron/geometry";
import { createRandom, Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { check, store } from "../src/index.js";
import { bits } from "./helpers.js";

const CUES = 30;

/** The share of the first patterns that come back whole from the cues that `damage` makes. */
function recalled(memory, damage) {
  const targets = [...Array(CUES).keys()];
  const isRecalled = (target) => {
    const { state, match } = memory.recall(damage(memory.patterns.row(target), 1000 + target));
    const pattern = memory.patterns.row(target);
    return match === target && state.every((value, k) => Math.abs(value - pattern[k]) < 1e-6);
  };
  return targets.filter(isRecalled).length / CUES;
}

const corrupted = (memory, how) => (pattern, seed) => memory.corrupt(pattern, { ...how, seed });

/** Pictures of 16×16 gray levels, each a sum of a few blobs, so that neighbors are alike. */
function blobs(count) {
  const random = createRandom(0, "blobs");
  return Array.from({ length: count }, () => {
    const centers = Array.from({ length: 12 }, () => [random.integer(16), random.integer(16)]);
    return Array.from({ length: 256 }, (_, k) => {
      const light = centers.reduce(
        (sum, [x, y]) => sum + Math.exp(-((x - (k % 16)) ** 2 + (y - (k >> 4)) ** 2) / 6),
        0,
      );
      return Math.round(255 * Math.min(1, light));
    });
  });
}

describe("more patterns than neurons", () => {
  it("the sparse shape holds 1.25 dense patterns per neuron", async () => {
    const memory = await store(bits(500, 200), { shape: sparse({ neurons: 400 }) });
    expect(memory.rule).toBe("clipped");
    expect(recalled(memory, corrupted(memory, { flip: 0.2 }))).toBeGreaterThanOrEqual(0.9);
  });

  it("the orthant holds 1.5 sparse patterns per neuron", async () => {
    const patterns = randomPatterns(orthant(), { count: 768, length: 512 });
    const memory = await store(patterns, { shape: orthant() });
    expect(memory.network.size).toBe(512);
    expect(recalled(memory, corrupted(memory, { move: 0.2 }))).toBeGreaterThanOrEqual(0.9);
  });

  it("the orthant takes unequal numbers of active bits, and names what it cannot hold", async () => {
    const withOn = (start, count) =>
      Array.from({ length: 60 }, (_, k) => (k >= start && k < start + count ? 1 : -1));
    const patterns = [withOn(0, 4), withOn(4, 8), withOn(12, 16), withOn(28, 6), withOn(34, 12)];
    const memory = await store(patterns, { shape: orthant() });
    expect(memory.recallAll(patterns).map(({ match }) => match)).toEqual([0, 1, 2, 3, 4]);
    expect((await check([...patterns, withOn(12, 5)], { shape: orthant() })).lost).toEqual([5]);
    const { problems } = await check([...patterns, withOn(0, 0)], { shape: orthant() });
    expect(problems).toMatchObject([{ code: "silent", patterns: [5] }]);
  });
});

describe("real values", () => {
  it.each(["auto", "sparse"])(
    "gray pictures come back on %s from noise or a half",
    async (name) => {
      const shape = name === "auto" ? name : sparse();
      const memory = await store(blobs(100), { continuous: true, shape });
      expect(recalled(memory, corrupted(memory, { noise: 0.3 * 255 }))).toBeGreaterThan(0.95);
      expect(recalled(memory, (pattern) => pattern.slice().fill(NaN, 128))).toBeGreaterThan(0.95);
    },
  );

  it("vectors far from the origin come back from noise nearly as large as their spread", async () => {
    const random = createRandom(0, "vectors");
    const vectors = Matrix.generate(200, 96, (_, k) => 100 + 10 * k + random.normal());
    const memory = await store(vectors, { continuous: true });
    expect(recalled(memory, corrupted(memory, { noise: 0.9 }))).toBe(1);
  });
});

describe("auto", () => {
  it.each([
    ["cube", bits(4, 100)],
    ["sparse", bits(150, 128)],
    ["orthant", randomPatterns(orthant(), { count: 410, length: 400 })],
  ])("takes the %s where no more distributed code works", async (name, patterns) => {
    const { shape, choice } = await check(patterns, { shape: "auto" });
    expect(shape).toBe(name);
    expect(choice).toContain(`Chose ${name}`);
  });

  it("is suggested by the cube's refusal", async () => {
    await expect(store(bits(30, 20))).rejects.toThrow(/"auto"/);
  });

  it("searches only after check has given its verdict", async () => {
    const events = [];
    const { suggestion } = await check(bits(30, 20), {
      onVerdict: ({ feasible }) => events.push(feasible),
      onProgress: ({ step }) => events.push(step),
    });
    expect(events[0]).toBe(false);
    expect(events.at(-1)).toContain(suggestion);
  });
});
