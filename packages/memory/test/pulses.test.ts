import { facets, orthant } from "@spikehedron/geometry";
import { expect, it } from "vitest";
import { recallEach, recallInTurn, store } from "../src/index.js";
import { bits } from "./helpers.js";

it.each([{}, { delay: 0.1 }, { copies: 4 }])(
  "a pulse unseats the lone winner of facets, with %o",
  async (circuit) => {
    // Like pictures with one background, the patterns share most of their bits.
    const patterns = bits(5, 40)
      .toArray()
      .map((row) => [...row, ...new Array(120).fill(-1)]);
    const memory = await store(patterns, { shape: facets(), ...circuit });
    const fromRest = [...recallEach(memory, patterns, { flip: 0.05, pulse: {} })];
    expect(fromRest.map(({ match }) => match)).toEqual([0, 1, 2, 3, 4]);
    const inTurn = recallInTurn(memory, patterns, { flip: 0.05 });
    expect(inTurn.map(({ match }) => match)).toEqual([0, 1, 2, 3, 4]);
  },
);

it.each([{ delay: 0.1 }, { dale: true }])(
  "the clock keeps up with a strong pulse, with %o",
  async (circuit) => {
    const patterns = Array.from({ length: 4 }, (_, i) =>
      Array.from({ length: 80 }, (_, k) => (k >> 3 === i ? 1 : -1)),
    );
    const memory = await store(patterns, { shape: orthant(), ...circuit });
    const results = recallInTurn(memory, patterns, { pulse: { gain: 5 } });
    expect(results.map(({ match }) => match)).toEqual([0, 1, 2, 3]);
  },
);
