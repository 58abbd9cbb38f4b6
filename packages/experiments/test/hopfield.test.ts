import { cube, orthant, randomPatterns } from "@spikehedron/geometry";
import { wrongBits } from "@spikehedron/metrics";
import { expect, it } from "vitest";
import { covarianceHopfield } from "../src/figures/shapes/covariance-hopfield.js";
import { moved } from "../src/figures/shapes/damage.js";
import { hopfield } from "../src/figures/shapes/hopfield.js";
import { modernHopfield } from "../src/figures/shapes/modern-hopfield.js";

function meanWrongShare(rule, count, flipEvery) {
  const patterns = randomPatterns(cube(), { count, length: 300 });
  const recall = hopfield(patterns, rule);
  const errors = patterns.toRows().map((pattern, i) => {
    const cue = pattern.map((bit, k) => (k % flipEvery === 1 ? -bit : bit));
    return wrongBits(recall(cue, i), pattern) / 300;
  });
  return errors.reduce((a, b) => a + b) / count;
}

it("the Hebbian network recalls below its known capacity of 0.138, and fails above it", () => {
  expect(meanWrongShare("hebbian", 15, 5)).toBe(0);
  expect(meanWrongShare("hebbian", 75, Infinity)).toBeGreaterThan(0.15);
});

it("the pseudoinverse network still corrects errors there", () => {
  expect(meanWrongShare("pseudoinverse", 75, 10)).toBe(0);
});

it("the modern network recalls far more patterns than it has bits", () => {
  const patterns = randomPatterns(cube(), { count: 500, length: 100 });
  const cue = patterns.row(7).map((bit, k) => (k % 5 === 0 ? -bit : bit));
  expect(modernHopfield(patterns)(cue)).toEqual(patterns.row(7));
});

it("the covariance network completes sparse bits", () => {
  const patterns = randomPatterns(orthant(), { count: 100, length: 300 });
  const cue = moved(0.25)(patterns.row(7), 2, 0);
  expect(wrongBits(cue, patterns.row(7))).toBe(4);
  expect(covarianceHopfield(patterns)(cue)).toEqual(patterns.row(7));
});
