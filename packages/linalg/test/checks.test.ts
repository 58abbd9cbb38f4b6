import { expect, it } from "vitest";
import { checkNumber, checkSquare, checkVector } from "../src/checks.js";

it.each([
  [NaN, {}, "rate must be a finite number, but is NaN."],
  ["3", {}, 'rate must be a finite number, but is "3".'],
  [0, { above: 0 }, "rate must be a finite number above 0, but is 0."],
  [1.5, { min: 0, max: 2, integer: true }, "rate must be a whole number from 0 to 2, but is 1.5."],
  [2, { above: 0, max: 1 }, "rate must be a finite number above 0 and of at most 1, but is 2."],
])("explains why %s is refused", (value, range, message) => {
  expect(() => checkNumber("rate", value, range)).toThrow(message);
});

it("accepts both ends of a range", () => {
  expect([0, 1].map((value) => checkNumber("share", value, { min: 0, max: 1 }))).toEqual([0, 1]);
});

it("spreads one number over a vector, and copies a list", () => {
  const given = Float64Array.of(1, 2);
  expect([...checkVector("input", 3, 2)]).toEqual([3, 3]);
  expect(checkVector("input", given, 2)).toEqual(given);
  expect(checkVector("input", given, 2)).not.toBe(given);
  expect(() => checkVector("input", [1, NaN], 2)).toThrow("input[1]");
  expect(() => checkVector("input", [1, null] as never, 2)).toThrow("but is null");
  expect(() => checkVector("input", given, 3)).toThrow("must have 3 entries, but has 2");
});

it("names a matrix that is not square", () => {
  expect(() => checkSquare("weights", { rows: 2, cols: 3 })).toThrow("weights must be square");
});
