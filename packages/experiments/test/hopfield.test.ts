import { cube, randomPatterns } from "@spikehedron/geometry";
import { wrongBits } from "@spikehedron/metrics";
import { expect, it } from "vitest";
import { hopfield } from "../src/figures/shapes/hopfield.js";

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
