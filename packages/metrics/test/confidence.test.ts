import { expect, it } from "vitest";
import { judgeCue } from "../src/index.js";

const a = Array(40).fill(1);
const b = a.map((bit, i) => (i < 20 ? -bit : bit));
const flipped = (count) => a.map((bit, i) => (i < count ? -bit : bit));
const judged = (cue, options = {}) =>
  judgeCue({ cue, patterns: [a, b], match: 0, symbols: 2, ...options });

it.each([
  [0, 1],
  [2, 0.8],
  [5, 0.5],
  [10, 0],
  [15, 0],
])("falls from 1 to 0 halfway to a rival: %d of 20 steps give %d", (steps, confidence) => {
  expect(judged(flipped(steps)).confidence).toBeCloseTo(confidence, 12);
  expect(judged(flipped(steps), { symbols: 0 }).confidence).toBeCloseTo(confidence, 12);
});

it("counts known entries only, and passes over copies of the answer", () => {
  const half = a.map((bit, i) => (i % 2 ? NaN : bit));
  expect(judged(half, { patterns: [a, b, a] })).toEqual({
    confidence: 1,
    familiar: true,
    informative: true,
  });
});

it("finds no information in entries that are unknown, or the same in every pattern", () => {
  for (const cue of [a.map(() => NaN), a.map((bit, i) => (i < 20 ? NaN : bit))]) {
    expect(judged(cue)).toEqual({ confidence: 0, familiar: false, informative: false });
  }
});

it("asks for agreement beyond chance where there is no rival", () => {
  const alone = { patterns: [a] };
  expect(judged(flipped(6), alone).confidence).toBeCloseTo(0.7, 12);
  expect(judged(flipped(15), alone).confidence).toBe(0);
  expect(judged([1, NaN, NaN], { patterns: [[1, 1, 1]] }).familiar).toBe(false);
  expect(judged([1, 1], { patterns: [[1, 1]] }).confidence).toBe(1);
});

it("gives the same for real values at any scale, and 0 with no match", () => {
  for (const scale of [1e-8, 1e8]) {
    const scaled = (row) => row.map((value) => scale * value);
    const options = { patterns: [a, b].map(scaled), symbols: 0 };
    expect(judged(scaled(flipped(5)), options).confidence).toBeCloseTo(0.5, 9);
  }
  expect(judged(a, { match: null }).confidence).toBe(0);
  expect(() => judged(a.with(3, Infinity))).toThrow(/cue\[3\]/);
});
