import { expect, it } from "vitest";
import { createRandom, deriveSeed, dot, InputError, restoreRandom } from "../src/index.js";

const COUNT = 50_000;
const draw = (next: () => number, length = COUNT): number[] => Array.from({ length }, next);
const moment = (values: number[], power: number): number =>
  values.reduce((sum, value) => sum + value ** power, 0) / values.length;

it("repeats a stream from its seed, and continues it from its state", () => {
  const random = createRandom(7, "cue", 1);
  expect(draw(random.normal, 5)).toEqual(draw(createRandom(7, "cue", 1).normal, 5));
  const restored = restoreRandom(random.state());
  expect(draw(restored.normal, 5)).toEqual(draw(random.normal, 5));
});

it("has the moments of the uniform and the normal distribution", () => {
  const [uniform, normal] = [draw(createRandom(1).uniform), draw(createRandom(2).normal)];
  expect(moment(uniform, 1)).toBeCloseTo(1 / 2, 2);
  expect(moment(uniform, 2)).toBeCloseTo(1 / 3, 2);
  expect(moment(normal, 1)).toBeCloseTo(0, 1);
  expect(moment(normal, 2)).toBeCloseTo(1, 1);
  expect(Math.abs(moment(normal, 4) - 3)).toBeLessThan(0.2);
});

it("starts neighboring seeds on unrelated numbers", () => {
  const first = Array.from({ length: 10_000 }, (_, seed) => createRandom(seed).uniform() - 0.5);
  const correlation = dot(first.slice(1), first.slice(0, -1)) / dot(first, first);
  expect(Math.abs(correlation)).toBeLessThan(4 / Math.sqrt(first.length));
});

it("keeps labels apart", () => {
  const labels = [[], [1], ["1"], [1, 23], [12, 3], ["a", "b"], ["ab"], ["b", "a"]];
  expect(new Set(labels.map((list) => deriveSeed(0, ...list))).size).toBe(labels.length);
});

it("samples each ordered pair equally often", () => {
  const random = createRandom(3);
  const pairs = Array.from({ length: 12_000 }, () => random.sample(3, 2).join(""));
  expect(new Set(pairs)).toEqual(new Set(["01", "02", "10", "12", "20", "21"]));
  for (const pair of new Set(pairs)) {
    expect(Math.abs(pairs.filter((other) => other === pair).length - 2000)).toBeLessThan(160);
  }
});

it("refuses seeds and sizes that make no sense", () => {
  for (const seed of [-1, 0.5, NaN]) expect(() => createRandom(seed)).toThrow(InputError);
  expect(() => createRandom(0).integer(0)).toThrow(InputError);
  expect(() => createRandom(0).sample(2, 3)).toThrow(InputError);
  expect(() => restoreRandom([1, 2])).toThrow(InputError);
});
