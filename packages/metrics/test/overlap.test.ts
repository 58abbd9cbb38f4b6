import { InputError } from "@spikehedron/linalg";
import fc from "fast-check";
import { expect, it } from "vitest";
import { overlap, overlapTraces, wrongBits } from "../src/index.js";

it("is the cosine of the angle, whatever the lengths", () => {
  expect(overlap([5, 0], [Math.cos(1) / 9, Math.sin(1) / 9])).toBeCloseTo(Math.cos(1), 14);
  expect(overlap([0, 0], [1, 1])).toBe(0);
  expect(overlap([1, -1, 1], [1, -1, 1])).toBe(1);
});

it("is 1 − 2 · wrong bits / K for ±1 patterns", () => {
  const bit = fc.constantFrom(-1, 1);
  fc.assert(
    fc.property(fc.array(fc.tuple(bit, bit), { minLength: 1 }), (pairs) => {
      const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      expect(overlap(a, b)).toBeCloseTo(1 - (2 * wrongBits(a, b)) / a.length, 14);
    }),
  );
});

it("traces each sample against each pattern", () => {
  const traces = overlapTraces(
    [
      [0, 0],
      [3, 4],
      [-2, 0],
    ],
    [
      [1, 0],
      [0, 2],
    ],
  );
  expect(traces.toArray()).toEqual([
    [0, 0],
    [0.6, 0.8],
    [-1, 0],
  ]);
  expect(overlapTraces([], [[1, 0]])).toMatchObject({ rows: 0, cols: 1 });
});

it("counts wrong symbols and unknown entries", () => {
  expect(wrongBits([0, 4, NaN, 2], [0, 1, 3, 2])).toBe(2);
});

it("refuses different lengths and NaN", () => {
  expect(() => overlap([1], [1, 2])).toThrow(InputError);
  expect(() => overlap([NaN], [1])).toThrow("a[0]");
  expect(() => wrongBits([1], [1, 2])).toThrow(InputError);
  expect(() => overlapTraces([[1]], [[1, 2]])).toThrow("like the latents");
});
