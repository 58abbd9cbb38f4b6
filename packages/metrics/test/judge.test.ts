import { InputError } from "@spikehedron/linalg";
import { expect, it } from "vitest";
import { judge } from "../src/index.js";

const patterns = [
  [1, 1, 1, 1, 1],
  [1, 1, -1, -1, -1],
];
const [first, second] = patterns;
const negated = first.map((bit) => -bit);

it.each([
  [{ state: second }, "recalled", 1, 1, 0],
  [{ state: second, target: 1 }, "recalled", 1, 1, 0],
  [{ state: second, target: 0 }, "other", 1, 1, 3],
  [{ state: negated, target: 0 }, "inverse", null, 1, 5],
  [{ state: [1, 1, 1, 1, -1] }, "mixture", null, 0, 1],
  [{ state: [0, 0, 0, 0, 0] }, "mixture", null, 0, 5],
  [{ state: first, settled: false }, "unsettled", null, 0, 0],
])("calls %j %s", (options, outcome, match, nearest, wrongBits) => {
  const verdict = judge({ patterns, settled: true, ...options });
  expect(verdict).toEqual({ outcome, match, nearest, wrongBits });
});

it("prefers the target among duplicates, and a stored negation to an inverse", () => {
  const twins = { state: first, patterns: [first, first, negated], settled: true };
  expect(judge(twins).match).toBe(0);
  expect(judge({ ...twins, target: 1 })).toMatchObject({ outcome: "recalled", match: 1 });
  expect(judge({ ...twins, target: 2 }).outcome).toBe("other");
});

it("takes the inverse of another alphabet", () => {
  const options = { state: [2, 3], patterns: [[0, 1]], settled: true };
  expect(judge(options).outcome).toBe("mixture");
  expect(judge({ ...options, inverse: [0, 1] }).outcome).toBe("inverse");
});

it.each([{ state: [1] }, { target: 2 }, { patterns: [] }])("refuses %j", (change) => {
  expect(() => judge({ state: first, patterns, settled: true, ...change })).toThrow(InputError);
});
