import { createRandom, InputError } from "@spikehedron/linalg";
import { expect, it } from "vitest";
import {
  fanoFactors,
  firingRates,
  intervalCvs,
  pairwiseCorrelations,
  type SpikeList,
} from "../src/index.js";

const END = 2000;

function spikesOf(...trains: number[][]): SpikeList {
  return { times: trains.flat(), neurons: trains.flatMap((train, i) => train.map(() => i)) };
}

/** Every `order`-th spike of a Poisson process: a gamma process, with CV² = Fano factor = 1 / order. */
function gammaTrain(rate: number, order: number, seed: number): number[] {
  const { uniform } = createRandom(seed);
  const times: number[] = [];
  for (let time = 0; time < END; time -= Math.log(1 - uniform()) / (rate * order)) times.push(time);
  return times.filter((_, i) => i % order === order - 1);
}

it("counts rates from the start of the window up to its end", () => {
  const spikes = spikesOf([0.5, 1, 2, 3], [], [2.5]);
  expect([...firingRates(spikes, { size: 4, start: 1, end: 3 })]).toEqual([1, 0, 0.5, 0]);
});

it("gives a clock no variation, even when it ticks on the edges of the bins", () => {
  const spikes = spikesOf(Array.from({ length: 30 }, (_, i) => i / 10));
  expect(intervalCvs(spikes, { size: 1, end: 3 })[0]).toBeCloseTo(0, 12);
  expect(fanoFactors(spikes, { size: 1, end: 3, bin: 0.1 })[0]).toBe(0);
});

it.each([600, 86_400, -600])("keeps a clock in its bins of 1/30000, from time %d", (start) => {
  const spikes = spikesOf(Array.from({ length: 3000 }, (_, i) => start + i / 30000));
  expect(fanoFactors(spikes, { size: 1, start, end: start + 0.1, bin: 1 / 30000 })[0]).toBe(0);
});

it("refuses bins that are finer than the times can be", () => {
  const window = { size: 1, start: 1e9, end: 1e9 + 1e-3, bin: 1e-7 };
  expect(() => fanoFactors(spikesOf([1e9]), window)).toThrow(/too narrow/);
});

it.each([1, 4])("measures a gamma process of order %i", (order) => {
  const [spikes, window] = [spikesOf(gammaTrain(20, order, order)), { size: 1, end: END, bin: 1 }];
  expect(firingRates(spikes, window)[0] / 20).toBeCloseTo(1, 1);
  expect(intervalCvs(spikes, window)[0] * Math.sqrt(order)).toBeCloseTo(1, 1);
  expect(Math.abs(fanoFactors(spikes, window)[0] * order - 1)).toBeLessThan(0.15);
});

it("matches a small case by hand, in any order, and leaves out a partial bin", () => {
  // Intervals 1, 1, 4; counts 3, 0, 1 in three whole bins of the second neuron.
  const spikes = spikesOf([6, 0, 2, 1], [0, 0.5, 1, 5, 6.5]);
  expect(intervalCvs(spikes, { size: 2, end: 7 })[0]).toBeCloseTo(Math.sqrt(3) / 2, 12);
  expect(fanoFactors(spikes, { size: 2, end: 7, bin: 2 })[1]).toBeCloseTo(7 / 4, 12);
});

it("correlates two neurons by the share of spikes that they have in common", () => {
  const [common, first, second, apart] = [3, 7, 7, 10].map((rate, seed) =>
    gammaTrain(rate, 1, seed),
  );
  const spikes = spikesOf([...common, ...first], [...common, ...second], apart);
  const correlations = pairwiseCorrelations(spikes, { size: 3, end: END, bin: 0.25 });
  expect(correlations.get(0, 0)).toBe(1);
  expect(correlations.get(0, 1)).toBeCloseTo(0.3, 1);
  expect(correlations.get(0, 2)).toBeCloseTo(0, 1);
});

it("correlates chosen neurons, in their order", () => {
  const options = { size: 3, end: 4, bin: 1, neurons: [2, 0] };
  const correlations = pairwiseCorrelations(spikesOf([0, 2], [], [1, 3]), options);
  expect(correlations.toArray()).toEqual([
    [1, -1],
    [-1, 1],
  ]);
});

it("gives NaN where there are too few spikes", () => {
  const [spikes, window] = [spikesOf([0.1, 0.2], []), { size: 2, end: 2, bin: 1 }];
  expect([...intervalCvs(spikes, window)]).toEqual([NaN, NaN]);
  expect([...fanoFactors(spikes, window)]).toEqual([2, NaN]);
  expect([...pairwiseCorrelations(spikes, window).data]).toEqual([1, NaN, NaN, NaN]);
});

it.each([
  [{ size: 1 }, "A spike's neuron"],
  [{ end: 0 }, "end must be"],
  [{ bin: 0 }, "bin must be"],
  [{ bin: 3 }, "bin must fit twice"],
  [{ bin: 1e-12 }, "Use a wider bin"],
  [{ size: 9000 }, "Choose some"],
  [{ neurons: [2] }, "neurons[0]"],
])("refuses %j", (change, message) => {
  const options = { size: 2, end: 4, bin: 1, ...change };
  expect(() => pairwiseCorrelations(spikesOf([1], [2]), options)).toThrow(message);
});

it("refuses spikes that are missing or faulty", () => {
  for (const spikes of [undefined as never, { times: [1], neurons: [] }, spikesOf([NaN])]) {
    expect(() => firingRates(spikes, { size: 1, end: 1 })).toThrow(InputError);
  }
});
