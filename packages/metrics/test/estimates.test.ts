import { createRandom, InputError } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { meanEstimate, recallShare, shareEstimate, type Trial } from "../src/index.js";
import { studentQuantile } from "../src/statistics/student-quantile.js";
import { trialsOf } from "./trials.js";

const Z = 1.959963984540054;

describe("shareEstimate", () => {
  it("ends where the count is 1.96 standard deviations away", () => {
    const { value, low, high } = shareEstimate(7, 20);
    const score = (share: number) => (value - share) / Math.sqrt((share * (1 - share)) / 20);
    expect(value).toBe(0.35);
    expect(score(low)).toBeCloseTo(Z, 10);
    expect(score(high)).toBeCloseTo(-Z, 10);
  });

  it("keeps a width when all or none succeed", () => {
    const width = Z ** 2 / (10 + Z ** 2);
    expect(shareEstimate(0, 10)).toEqual({ value: 0, low: 0, high: expect.closeTo(width, 12) });
    expect(shareEstimate(10, 10)).toEqual({
      value: 1,
      low: expect.closeTo(1 - width, 12),
      high: 1,
    });
  });

  it("refuses impossible counts", () => {
    expect(() => shareEstimate(0, 0)).toThrow(InputError);
    expect(() => shareEstimate(3, 2)).toThrow(InputError);
  });
});

describe("meanEstimate", () => {
  it.each([
    [1, Math.tan(0.475 * Math.PI)],
    [2, 0.95 * Math.sqrt(2 / (1 - 0.95 ** 2))],
    [5, 2.570582],
    [30, 2.042272],
    [10_000, 1.960201],
  ])("knows Student's t for %i degrees of freedom", (freedom, quantile) => {
    expect(studentQuantile(freedom)).toBeCloseTo(quantile, 5);
  });

  it("covers the true mean of small normal samples 95 times in 100", () => {
    const { normal } = createRandom(1);
    const estimates = Array.from({ length: 4000 }, () =>
      meanEstimate(Array.from({ length: 4 }, normal)),
    );
    const covered = estimates.filter(({ low, high }) => low < 0 && 0 < high).length;
    expect(Math.abs(covered / 4000 - 0.95)).toBeLessThan(0.012);
  });

  it("takes one value, but not none", () => {
    expect(meanEstimate([3])).toEqual({ value: 3, low: 3, high: 3 });
    expect(() => meanEstimate([])).toThrow(InputError);
  });
});

describe("recallShare", () => {
  it("counts every cue when the networks agree", () => {
    expect(recallShare(trialsOf([7], 10))).toEqual(shareEstimate(7, 10));
    expect(recallShare(trialsOf([5, 5, 5], 10))).toEqual(shareEstimate(15, 30));
  });

  it("counts only networks when each recalls all or nothing", () => {
    expect(recallShare(trialsOf([10, 10, 10, 0], 10))).toEqual(shareEstimate(3, 4));
  });

  it("covers the truth when networks differ, where counting cues does not", () => {
    const { uniform } = createRandom(1);
    let [grouped, naive] = [0, 0];
    for (let run = 0; run < 500; run++) {
      const trials = Array.from({ length: 8 }, uniform).flatMap((share, network) =>
        Array.from({ length: 30 }, (): Trial => ({ network, recalled: uniform() < share })),
      );
      const estimate = recallShare(trials);
      const plain = shareEstimate(Math.round(estimate.value * 240), 240);
      grouped += Number(estimate.low < 0.5 && 0.5 < estimate.high) / 500;
      naive += Number(plain.low < 0.5 && 0.5 < plain.high) / 500;
    }
    expect(grouped).toBeGreaterThan(0.92);
    expect(naive).toBeLessThan(0.6);
  });

  it("refuses no trials, and outcomes that are not true or false", () => {
    expect(() => recallShare([])).toThrow(InputError);
    expect(() => recallShare([{ network: 0, recalled: "false" as never }])).toThrow("trials[0]");
  });
});
