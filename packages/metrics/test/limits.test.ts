import { createRandom, InputError } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { basinSize, capacity, neverStoredControl, type LoadTrial } from "../src/index.js";
import { trialsOf } from "./trials.js";

/** Three networks at each of the loads 0.1, 0.2, …, which each recall so many of 10 cues. */
function curve(...recalled: number[]): LoadTrial[] {
  return recalled.flatMap((count, i) =>
    trialsOf([count, count, count], 10).map((trial) => ({ ...trial, load: (i + 1) / 10 })),
  );
}

describe("capacity", () => {
  it("interpolates, and admits that the limit is anywhere between two loads", () => {
    expect(capacity(curve(10, 10, 0))).toEqual({
      value: expect.closeTo(0.21, 12),
      low: 0.2,
      high: 0.3,
      cause: "recall",
    });
    expect(capacity(curve(10, 8, 4, 0), { minRecalled: 0.5 }).value).toBeCloseTo(0.275, 12);
  });

  it("passes a load that just meets the criterion, and stops at the first that fails", () => {
    expect(capacity(curve(10, 9, 0, 10)).value).toBe(0.2);
  });

  it("says when the limit is outside the loads that were tried", () => {
    expect(capacity(curve(0, 0))).toEqual({ value: 0, low: 0, high: 0.1, cause: "below-range" });
    expect(capacity(curve(10, 10))).toMatchObject({ value: 0.2, cause: "above-range" });
  });

  it("does not count loads at which never-stored patterns are held", () => {
    const trials = curve(10, 10, 10, 10);
    expect(capacity(trials, { controls: curve(0, 0, 0, 0) }).value).toBe(0.4);
    expect(capacity(trials, { controls: curve(0, 0, 10, 10) })).toEqual({
      value: 0.2,
      low: 0.2,
      high: 0.3,
      cause: "control",
    });
    expect(capacity(trials, { controls: curve(0, 1, 10, 10) }).value).toBe(0.1);
    expect(capacity(trials, { controls: curve(0, 1, 10, 10), maxHeld: 0.1 }).value).toBe(0.2);
    expect(capacity(trials, { controls: curve(10, 10, 10, 10) }).value).toBe(0);
  });

  it("needs a control wherever anything was recalled", () => {
    expect(() => capacity(curve(10, 10), { controls: curve(0) })).toThrow("no trial at load 0.2");
    expect(capacity(curve(10, 0), { controls: curve(0) }).cause).toBe("recall");
  });

  it("does not depend on the order of the trials", () => {
    const trials = [
      [10, 9, 10],
      [10, 7, 10],
      [9, 10, 4],
      [0, 3, 9],
    ].flatMap((counts, load) => trialsOf(counts, 10).map((trial) => ({ ...trial, load })));
    expect(capacity(trials.toReversed())).toEqual(capacity(trials));
  });

  it("refuses faulty trials and criteria", () => {
    expect(() => capacity([])).toThrow(InputError);
    expect(() => capacity([{ network: 0, recalled: true, load: NaN }])).toThrow("load");
    expect(() => capacity(curve(10), { minRecalled: 90 })).toThrow("minRecalled");
  });
});

describe("basinSize", () => {
  /** Each network has a basin of its own, uniform from 0.1 to 0.3, so half of them reach 0.2. */
  function measure(networks: number, seed: number) {
    const { uniform } = createRandom(seed);
    const flips = Array.from({ length: 21 }, (_, i) => 0.095 + i / 100);
    const trials = Array.from({ length: networks }, () => 0.1 + 0.2 * uniform()).flatMap(
      (basin, network) => flips.map((flip) => ({ network, flip, recalled: flip < basin })),
    );
    return basinSize(trials, { minRecalled: 0.5, seed });
  }

  it("covers the true size", () => {
    const estimates = Array.from({ length: 40 }, (_, seed) => measure(12, seed));
    const covered = estimates.filter(({ low, high }) => low <= 0.2 && 0.2 <= high);
    expect(covered.length).toBeGreaterThanOrEqual(36);
  });

  it("narrows with more networks", () => {
    const [few, many] = [measure(8, 1), measure(200, 1)];
    expect(many.high - many.low).toBeLessThan((few.high - few.low) / 2);
    expect(Math.abs(many.value - 0.2)).toBeLessThan(0.02);
  });
});

it("passes the never-stored control only if few patterns are held", () => {
  expect(neverStoredControl(trialsOf([0, 1], 10))).toMatchObject({
    passed: true,
    held: { value: 0.05 },
  });
  expect(neverStoredControl(trialsOf([0, 2], 10)).passed).toBe(false);
  expect(neverStoredControl(trialsOf([0, 1], 10), { maxHeld: 0 }).passed).toBe(false);
});
