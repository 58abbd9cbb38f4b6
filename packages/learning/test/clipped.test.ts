import { cube, orthant, place, randomPatterns } from "@spikehedron/geometry";
import { expect, it } from "vitest";
import { clipped, learn, optimized } from "../src/index.js";

const withOn = (length, ...lists) =>
  lists.map((on) => Array.from({ length }, (_, bit) => (on.includes(bit) ? 1 : -1)));
const learned = async (patterns) => learn(await place(orthant(), patterns), clipped());

it("connects two neurons once, however many patterns they share", async () => {
  const patterns = randomPatterns(orthant(), { count: 40, length: 32 });
  const { weights, inhibition } = (await learned(patterns)).wire({ reset: 0.1, rate: 10 });
  const rows = patterns.toArray();
  weights
    .toDense()
    .toArray()
    .forEach((row, i) =>
      row.forEach((weight, j) => {
        const isShared = rows.some((pattern) => pattern[i] > 0 && pattern[j] > 0);
        expect(weight + inhibition).toBeCloseTo(i === j ? -0.1 : Number(isShared) / 5, 12);
      }),
    );
});

it("has the window that learn derives for any decoders", async () => {
  const placement = await place(orthant(), withOn(12, [0, 1, 2, 3], [3, 4, 5, 6], [0, 4, 8, 9]));
  const { decoders } = await clipped().solve(placement);
  const derived = await learn(placement, { name: "plain", solve: () => ({ decoders }) });
  const { window, reset } = await learn(placement, clipped());
  expect(window).toEqual({ low: -0.25, high: 0.25 });
  expect(derived.window.low).toBeCloseTo(window.low, 6);
  expect(derived.window.high).toBeCloseTo(window.high, 6);
  expect(reset).toBe(0.225);
});

it("takes a negative reset for patterns that differ in one moved bit", async () => {
  const { reset, problems, warnings } = await learned(withOn(20, [0, 1, 2, 3], [0, 1, 2, 4]));
  expect([reset, problems, warnings]).toEqual([-0.125, [], []]);
});

it("names a pattern within another, and refuses a set of which many are lost", async () => {
  const nested = [
    [0, 1, 2, 3],
    [0, 1],
  ];
  const others = [4, 8, 12, 16].map((first) => [first, first + 1, first + 2, first + 3]);
  const fault = [{ code: "crowded", patterns: [1] }];
  expect((await learned(withOn(20, ...nested))).problems).toMatchObject(fault);
  const { problems, warnings, residuals } = await learned(withOn(20, ...nested, ...others));
  expect([problems, warnings]).toMatchObject([[], fault]);
  expect([...residuals]).toEqual([0, 1, 0, 0, 0, 0]);
});

it("is refused on the cube, while the orthant takes other rules", async () => {
  const patterns = randomPatterns(orthant(), { count: 8, length: 64 });
  await expect(learn(await place(cube(), patterns), clipped())).rejects.toThrow(/orthant/);
  const { residuals } = await learn(await place(orthant(), patterns), optimized());
  expect(Math.max(...residuals)).toBeLessThan(1e-9);
});
