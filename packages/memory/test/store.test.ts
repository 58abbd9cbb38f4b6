import { deadNeurons } from "@spikehedron/dynamics";
import { cube, facets, fitted, shapeFromName } from "@spikehedron/geometry";
import { optimized } from "@spikehedron/learning";
import { createRandom, Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { check, restoreMemory, StorageError, store } from "../src/index.js";
import { bits, recalledShare } from "./helpers.js";

const matches = (memory) => memory.recallAll(memory.patterns).map(({ match }) => match);

describe("store", () => {
  it.each([
    [[], /empty/],
    [[[]], /empty/],
    [[[1, -1], [1]], /patterns\[1\].*must have 2 entries/],
    [[[1, NaN]], /patterns\[0\]\[1\] must be a finite number/],
    [[[1, 0]], /one of -1, 1/],
    [[1, -1], /must be a list/],
    [bits(11, 10), /holds at most 10/],
    [new Matrix(1, 20_000), /limit is 32768/],
  ])("refuses bad patterns, case %#", async (patterns, message) => {
    await expect(store(patterns)).rejects.toThrow(message);
  });

  it.each([
    { reset: "high" },
    { reset: NaN },
    { rate: 0 },
    { seed: -1 },
    { labels: ["a"] },
    { rule: "hebbian" },
    { shape: "cube" },
  ])("refuses the option %o by name", async (options) => {
    await expect(store(bits(2, 20), options)).rejects.toThrow(
      new RegExp(`^${Object.keys(options)}`),
    );
  });

  it("tunes the same reset from the same seed, inside the window", async () => {
    const [first, second] = [await store(bits(15, 50)), await store(bits(15, 50))];
    expect(first.reset).toBe(second.reset);
    expect(first.reset).toBeGreaterThan(first.window.low);
    expect(first.reset).toBeLessThan(first.window.high);
    expect(first.warnings).toEqual([]);
  });

  it.each([0.5, 2.6])(
    "warns of the reset %d, outside the window, which indeed fails",
    async (reset) => {
      const memory = await store(bits(15, 50), { reset });
      expect(memory.warnings).toMatchObject([{ code: "reset-outside-window" }]);
      expect(recalledShare(memory, 0.1, { cues: 10 })).toBeLessThan(0.5);
    },
  );

  it.each([cube(), fitted(), facets()])(
    "holds equal, opposite and blank patterns on $name",
    async (shape) => {
      const [a, b] = bits(2, 40).toArray();
      const memory = await store([a, b, a, b.map((x) => -x), a.map(() => -1)], { shape });
      expect(matches(memory)).toEqual([0, 1, 0, 3, 4]);
      expect(memory.warnings).toMatchObject([{ code: "duplicate", patterns: [0, 2] }]);
    },
  );

  it.each([cube(), fitted(), facets()])("holds a single pattern on $name", async (shape) => {
    expect(recalledShare(await store(bits(1, 20), { shape }), 0.2)).toBe(1);
  });

  it("keeps its own copy of the patterns", async () => {
    const patterns = bits(3, 20);
    const memory = await store(patterns);
    patterns.data.fill(1);
    expect(memory.patterns).toEqual(bits(3, 20));
  });

  it("recalls under a limit on the weights", async () => {
    const memory = await store(bits(5, 40), { rule: optimized({ maxWeight: 0.09 }) });
    expect(Math.max(...memory.decoders.toDense().data.map(Math.abs))).toBe(0.09);
    expect(recalledShare(memory, 0.1)).toBe(1);
  });
});

describe("patterns that do not fit", () => {
  const [a, b] = bits(2, 40).toArray();
  const oneApart = [a, b, a.with(0, -a[0])];

  it.each([
    ["too many", bits(50, 40), "over-capacity"],
    ["far too many", bits(200, 40), "over-capacity"],
    ["one bit apart", oneApart, "one-apart"],
  ])("are refused if %s, and the suggested shape holds them", async (_, patterns, code) => {
    await expect(store(patterns)).rejects.toBeInstanceOf(StorageError);
    const { feasible, problems, suggestion } = await check(patterns);
    expect([feasible, problems[0].code]).toEqual([false, code]);
    const found = matches(await store(patterns, { shape: shapeFromName(suggestion!) }));
    expect(found).toEqual(found.map((_, i) => i));
  });

  it("are built when forced, with the problem as a warning", async () => {
    const memory = await store(oneApart, { force: true });
    expect(memory.warnings[0].code).toBe("one-apart");
    expect(memory.recall(b).match).toBe(1);
  });
});

describe("a revised memory", () => {
  it("recalls what was added and not what was forgotten, and leaves the old one alone", async () => {
    const [old, added] = [bits(3, 60), bits(2, 60, 1)];
    const first = restoreMemory((await store(old, { labels: ["a", "b", "c"] })).toData());
    const revised = await (await first.add(added, ["d", "e"])).forget([1]);
    expect(revised.labels).toEqual(["a", "c", "d", "e"]);
    expect(matches(revised)).toEqual([0, 1, 2, 3]);
    expect(revised.recall(old.row(1)).state).not.toEqual([...old.row(1)]);
    expect(first.recall(old.row(1)).match).toBe(1);
    await expect(first.forget([3])).rejects.toThrow(/from 0 to 2/);
    await expect(first.forget([0, 1, 2])).rejects.toThrow(/at least one/);
    await expect(first.add([[1, 1]])).rejects.toThrow(/60 entries/);
  });

  it.each([
    { shape: cube(), count: 20 },
    { shape: fitted(), count: 50 },
  ])(
    "recalls again on $shape.name after a quarter of its neurons die",
    async ({ shape, count }) => {
      const healthy = await store(bits(count, 80), { shape });
      const dead = createRandom(5).sample(160, 40);
      const perturbations = [deadNeurons({ neurons: dead })];
      const { memory, lost } = await healthy.repair(dead);
      expect(lost).toEqual([]);
      expect(recalledShare(healthy, 0.05, { perturbations })).toBeLessThan(0.6);
      expect(recalledShare(memory, 0.05, { perturbations })).toBeGreaterThanOrEqual(0.9);
      const { counts } = memory.recall(memory.patterns.row(0)).run;
      expect([...dead].filter((neuron) => counts[neuron] > 0)).toEqual([]);
    },
  );

  it("says which bits are lost when the only neurons that told two patterns apart die", async () => {
    const [a, b] = bits(2, 40).toArray();
    const twin = a.map((bit, k) => (k < 3 ? -bit : bit));
    const { lost } = await (await store([a, b, twin])).repair([0, 1, 2, 40, 41, 42]);
    expect(lost.every(({ pattern }) => pattern !== 1)).toBe(true);
    expect(lost.flatMap(({ entries }) => entries).sort()).toEqual([0, 1, 2]);
  });

  it("cannot be repaired once every neuron is dead", async () => {
    const memory = await store(bits(2, 12));
    await expect(memory.repair([...Array(24).keys()])).rejects.toThrow(/living neuron/);
  });

  it("says that a pattern is lost with its facet", async () => {
    const { lost } = await (await store(bits(6, 40), { shape: facets() })).repair([4]);
    expect(lost.map(({ pattern }) => pattern)).toEqual([4]);
  });
});
