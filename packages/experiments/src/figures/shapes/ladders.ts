import {
  cube,
  facets,
  fitted,
  orthant,
  polygons,
  randomPatterns,
  sparse,
} from "@spikehedron/geometry";
import { createRandom, type Matrix } from "@spikehedron/linalg";
import { mnistDigits } from "../../digits/index.js";
import type { Contender } from "./contender.js";
import { flipped, moved, type Damage } from "./damage.js";
import { covariance, hebbian, modern, nearest, pseudoinverse } from "./peers.js";
import { cueAlone, spiking } from "./spiking-contenders.js";

/** The share of each cue that is wrong. A frozen network cannot pass such a test. */
export const WRONG = 0.2;

/** The patterns that contenders are tried on, in rising numbers. */
export interface Ladder {
  readonly data: string;
  readonly contenders: readonly Contender[];
  readonly counts: readonly number[];
  readonly networks: number;
  readonly cues: number;
  readonly damage: Damage;
  draw(contender: Contender, count: number, seed: number): Matrix;
  /** The information in one pattern. */
  bits(contender: Contender): number;
}

const PEERS = [hebbian, pseudoinverse, modern, nearest];

const neuronsOf = (quick: boolean): number => (quick ? 100 : 400);
const effortOf = (quick: boolean): Pick<Ladder, "networks" | "cues"> =>
  quick ? { networks: 2, cues: 5 } : { networks: 3, cues: 30 };

/** The sparse shape, with its recurrent network and without. */
function sparseContenders(neurons?: number): Contender[] {
  return [
    spiking("sparse", sparse({ neurons })),
    cueAlone("sparse, cue alone", sparse({ neurons })),
  ];
}

/** Random patterns, as long as the cube's on these neurons. */
export function randomLadder(quick: boolean): Ladder {
  const neurons = neuronsOf(quick);
  const loads = quick
    ? [0.04, 0.1, 0.2, 0.4, 0.8]
    : [0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.5, 0.7, 0.95, 1, 1.05, 1.25, 1.5, 2];
  return {
    ...effortOf(quick),
    data: "random",
    contenders: [
      spiking("cube", cube()),
      spiking("pentagons", polygons(5), 5),
      spiking("fitted", fitted()),
      spiking("facets", facets()),
      ...sparseContenders(neurons),
      ...PEERS,
    ],
    counts: loads.map((load) => Math.round(load * neurons)),
    damage: flipped(WRONG),
    draw: ({ symbols }, count, seed) =>
      randomPatterns(symbols === 2 ? cube() : polygons(symbols), {
        count,
        seed,
        length: neurons / symbols,
      }),
    bits: ({ symbols }) => (neurons / symbols) * Math.log2(symbols),
  };
}

/** Handwritten digits, which are much alike. */
export function digitLadder(quick: boolean): Ladder {
  const digits = mnistDigits(500).patterns;
  return {
    ...effortOf(quick),
    networks: quick ? 1 : 2,
    data: "digits",
    contenders: [
      spiking("cube", cube()),
      spiking("fitted", fitted()),
      spiking("facets", facets()),
      ...sparseContenders(),
      ...PEERS,
    ],
    counts: quick ? [3, 10] : [2, 5, 20, 50, 100, 200, 400],
    damage: flipped(WRONG),
    draw: (_, count, seed) => digits.selectRows(createRandom(seed).sample(digits.rows, count)),
    bits: () => digits.cols,
  };
}

/** Random patterns with log₂ N of their N bits on. */
export function sparseLadder(quick: boolean): Ladder {
  const length = neuronsOf(quick);
  const on = Math.round(Math.log2(length));
  const loads = quick ? [0.1, 0.4, 1.6] : [0.01, 0.05, 0.1, 0.25, 0.5, 1, 1.25, 1.5, 1.75, 2, 2.5];
  // log₂ of the ways to choose the bits that are on.
  const choices = Array.from({ length: on }, (_, i) => Math.log2((length - i) / (i + 1)));
  return {
    ...effortOf(quick),
    data: "sparse bits",
    contenders: [spiking("orthant", orthant()), covariance, pseudoinverse, modern, nearest],
    counts: loads.map((load) => Math.round(load * length)),
    damage: moved(WRONG),
    draw: (_, count, seed) => randomPatterns(orthant(), { count, seed, length }),
    bits: () => choices.reduce((a, b) => a + b),
  };
}

/** Ladders of one rung, at one random pattern per neuron, whose cues get ever worse. */
export function noiseLadders(quick: boolean): (Ladder & { readonly flip: number })[] {
  const ladder = randomLadder(quick);
  const contenders = [...sparseContenders(neuronsOf(quick)), nearest];
  return (quick ? [0.1, 0.3] : [0, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4]).map((flip) => ({
    ...ladder,
    flip,
    contenders,
    counts: [quick ? 40 : neuronsOf(quick)],
    damage: flipped(flip),
  }));
}
