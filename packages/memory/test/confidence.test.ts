import { pulse } from "@spikehedron/dynamics";
import { cube, facets, polygons, randomPatterns } from "@spikehedron/geometry";
import { describe, expect, it } from "vitest";
import { recallEach, recallInTurn, store, storePairs } from "../src/index.js";
import { bits } from "./helpers.js";

const familiarShare = (memory, cues, options = {}) =>
  [...recallEach(memory, cues, options)].filter(({ familiar }) => familiar).length / cues.rows;

it.each([
  { shape: cube(), length: 150 },
  { shape: facets(), length: 150 },
  { shape: polygons(5), length: 100 },
])("tells noisy cues from noise on $shape.name", async ({ shape, length }) => {
  const draw = (count, seed) => randomPatterns(shape, { count, length, seed });
  const memory = await store(draw(30, 1), { shape });
  expect(familiarShare(memory, memory.patterns, { flip: 0.15 })).toBeGreaterThanOrEqual(0.95);
  expect(familiarShare(memory, draw(50, 2), { duration: 5 })).toBeLessThanOrEqual(0.02);
});

it.each([1, 2])("does not take noise for one of only %d patterns", async (count) => {
  const memory = await store(bits(count, 100), { shape: facets() });
  expect(familiarShare(memory, bits(200, 100, 1))).toBeLessThanOrEqual(0.02);
  expect(familiarShare(memory, memory.patterns, { flip: 0.15 })).toBe(1);
});

describe("a cue with no known entry", async () => {
  const memory = await store(bits(3, 60), { reset: 1.8 });
  const winnerTakesAll = await store(memory.patterns, { shape: facets() });
  const unknown = new Float64Array(60).fill(NaN);

  it("matches nothing, although the network settles on a pattern", () => {
    for (const cue of [unknown, unknown.map(() => 0)]) {
      expect(winnerTakesAll.recall(cue)).toMatchObject({
        ...{ match: null, confidence: 0, familiar: false },
        ...{ outcome: "other", wrongBits: 0 },
      });
    }
    expect(recallInTurn(memory, [memory.patterns.row(1), unknown])).toMatchObject([
      { match: 1, confidence: 1, familiar: true },
      { match: null, confidence: 0, familiar: false },
    ]);
  });

  it("leaves the match to any input that comes later", () => {
    const live = memory.start(unknown);
    const cue = memory.patterns.row(2);
    live.simulation.stimulate(pulse({ start: 0, duration: 3, input: memory.cueInput(cue) }));
    live.advance(8);
    expect(live.read()).toMatchObject({ match: 2, familiar: false });
    expect(live.read(undefined, cue)).toMatchObject({ match: 2, confidence: 1 });
  });
});

it("judges a pair by its key alone", async () => {
  const keys = bits(8, 80, 1);
  const pairs = await storePairs(keys, bits(8, 80, 2), { shape: facets() });
  expect(pairs.recall(keys.row(3))).toMatchObject({ match: 3, confidence: 1 });
  expect(pairs.recall(bits(1, 80, 3).row(0)).familiar).toBe(false);
});
