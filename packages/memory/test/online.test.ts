import {
  cube,
  facets,
  fitted,
  place,
  polygons,
  randomPatterns,
  sparse,
} from "@spikehedron/geometry";
import { learn, online } from "@spikehedron/learning";
import { norm } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { check, restoreMemory, store } from "../src/index.js";
import { present } from "../src/patterns/storing/present.js";

const bits = (count, length, seed = 1) => randomPatterns(cube(), { count, length, seed });
const decodersOf = (memory) => memory.decoders.toDense().data;
const FIXED = { reset: 1.5, rate: 20 };

function distance(memory, best) {
  const target = decodersOf(best);
  return norm(decodersOf(memory).map((value, i) => value - target[i])) / norm(target);
}

function shareRecalled(memory) {
  const isBack = (pattern, target) =>
    memory.recall(memory.corrupt(pattern, { flip: 0.1, seed: target }), { target }).outcome ===
    "recalled";
  return memory.patterns.toRows().filter(isBack).length / memory.patterns.rows;
}

describe("the online rule", () => {
  it("learns from counts that are whole, noisy and centered on the rate", async () => {
    const placement = await place(cube(), bits(1, 400));
    const counts = present(placement, 0, 5).map((rate) => 20 * rate);
    const own = placement.active[0].map((neuron) => counts[neuron]);
    expect(counts.filter((count) => count > 0)).toHaveLength(400);
    expect(own.every((count) => Math.abs(count - Math.round(count)) < 1e-9)).toBe(true);
    expect(new Set(own).size).toBeGreaterThan(2);
    expect(own.reduce((a, b) => a + b) / 400).toBeCloseTo(20, 0);
  });

  it("comes near the optimized rule in 15 passes, with no self-connections, and recalls", async () => {
    const patterns = bits(40, 200);
    const memory = await store(patterns, { rule: online({ epochs: 15 }) });
    expect(distance(memory, await store(patterns, FIXED))).toBeLessThan(0.15);
    expect(shareRecalled(memory)).toBeGreaterThanOrEqual(0.95);
    const D = memory.decoders.toDense();
    for (let k = 0; k < 200; k++) expect([D.get(k, k), D.get(k, 200 + k)]).toEqual([0, 0]);
  }, 60_000);

  it.each([polygons(5), facets()])("works on $name", async (shape) => {
    const patterns = randomPatterns(shape, { count: 4, length: 40 });
    expect(shareRecalled(await store(patterns, { shape, rule: online() }))).toBe(1);
  });

  it("depends on the seed alone", async () => {
    const learned = async (seed) =>
      decodersOf(await store(bits(4, 40), { ...FIXED, seed, rule: online({ epochs: 3 }) }));
    expect(await learned(1)).toEqual(await learned(1));
    expect(await learned(1)).not.toEqual(await learned(2));
  });

  it("says when the passes were too few", async () => {
    const { warnings, lost } = await check(bits(12, 40), { rule: online({ epochs: 1 }) });
    expect(warnings[0].message).toMatch(/More passes/);
    expect(lost.length).toBeGreaterThan(0);
  });

  it("refuses what it cannot do", async () => {
    expect(() => online({ epochs: 0 })).toThrow(/epochs must be/);
    await expect(learn(await place(cube(), bits(2, 10)), online())).rejects.toThrow(
      /needs a network/,
    );
    await expect(store(bits(2, 4000), { rule: online() })).rejects.toThrow(/limit is/);
  });
});

describe("show", () => {
  const [patterns, [fresh]] = [bits(6, 80), bits(1, 80, 2).toRows()];

  it("teaches a new pattern at once, and leaves the old memory as it was", async () => {
    const memory = await store(patterns, FIXED);
    const before = decodersOf(memory).slice();
    const wiser = await memory.show([fresh], ["new"]);
    expect(wiser).toMatchObject({ rule: "online", labels: ["0", "1", "2", "3", "4", "5", "new"] });
    expect(wiser.recall(wiser.corrupt(fresh, { flip: 0.1 })).state).toEqual([...fresh]);
    expect(decodersOf(memory)).toEqual(before);
  });

  it("lists a known pattern once, and lowers its residual", async () => {
    const memory = await store(patterns, { ...FIXED, rule: online({ epochs: 1 }) });
    const worst = memory.residuals.indexOf(Math.max(...memory.residuals));
    const again = await memory.show([patterns.row(worst), patterns.row(worst)]);
    expect(again.patterns.rows).toBe(6);
    expect(again.residuals[worst]).toBeLessThan(memory.residuals[worst] / 4);
  });

  it("goes on in the same way after saving", async () => {
    const memory = await store(patterns, { ...FIXED, rule: online({ epochs: 4 }) });
    const copy = restoreMemory(structuredClone(memory.toData()));
    for (const revise of ["show", "add"]) {
      const [a, b] = [await memory[revise]([fresh]), await copy[revise]([fresh])];
      expect(decodersOf(b)).toEqual(decodersOf(a));
      expect(b.toData().settings.rule).toEqual({ epochs: 4 });
    }
  });

  it("warns of the patterns that fade", async () => {
    const { warnings } = await (await store(patterns, FIXED)).show(bits(30, 80, 3));
    expect(warnings.find(({ code }) => code === "not-recalled").patterns).toContain(0);
  });

  it.each([fitted(), facets(), sparse()])("refuses a new pattern on $name", async (shape) => {
    await expect((await store(patterns, { shape })).show([fresh])).rejects.toThrow(/Use add/);
  });
});
