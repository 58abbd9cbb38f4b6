import { cube, facets, orthant, polygons, sparse, type Shape } from "@spikehedron/geometry";
import { createRandom, InputError, Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Corruption } from "../recalling/corrupt.js";
import type { CheckOptions } from "../storing/design.js";

/** The shapes that suit one kind of data, and the cues that they are tried on. */
export interface Contest {
  /** Those with the most active neurons per pattern come first. */
  readonly shapes: readonly Shape[];
  /** The cues, in words. */
  readonly cues: string;
  /** The share of the cues that a shape must recall. */
  readonly pass: number;
  /** The damage of one cue. With `half`, half of the entries in a row are unknown. */
  damage(trial: number): Corruption & { readonly half?: number };
}

/** Bits count as sparse if at most this share of them is on. */
const SPARSE = 0.1;
/** The most symbols for which polygons recall anything. */
const MOST_SYMBOLS = 8;

/** Which shapes to try on these patterns, and how. */
export function contestFor(
  patterns: Matrix,
  { continuous = false, seed = 0, keyLength = patterns.cols }: Omit<CheckOptions, "shape">,
): Contest {
  const { data } = patterns;
  checkNumber("keyLength", keyLength, { min: 1, max: patterns.cols, integer: true });
  if (continuous) {
    const keys = Matrix.generate(patterns.rows, keyLength, (i, k) => patterns.get(i, k));
    return realValues(keys, seed);
  }
  const flipped = { pass: 0.98, damage: () => ({ flip: 0.15 }) };
  if (areBits(patterns)) {
    const on = data.reduce((count, bit) => (bit > 0 ? count + 1 : count), 0);
    if (on > SPARSE * data.length) {
      return { ...flipped, shapes: [cube(), sparse(), facets()], cues: "15% of the bits flipped" };
    }
    return {
      shapes: [cube(), orthant(), sparse(), facets()],
      cues: "20% of the active bits moved",
      pass: 0.95,
      damage: () => ({ move: 0.2 }),
    };
  }
  if (data.every((value) => Number.isInteger(value) && value >= 0 && value < MOST_SYMBOLS)) {
    const sides = data.reduce((most, symbol) => Math.max(most, symbol + 1), 5);
    return { ...flipped, shapes: [polygons(sides)], cues: "15% of the symbols wrong" };
  }
  throw new InputError(
    `The patterns are neither bits of ±1 nor symbols from 0 to ${MOST_SYMBOLS - 1}, so no shape ` +
      "can be chosen. To keep their values, store them as continuous.",
    { parameter: "shape" },
  );
}

/** Whether each entry is ±1. */
export function areBits({ data }: Matrix): boolean {
  return data.every((value) => Math.abs(value) === 1);
}

function realValues(patterns: Matrix, seed: number): Contest {
  const spread = spreadOf(patterns);
  return {
    shapes: [sparse(), facets()],
    cues: "noise of once or twice the patterns' spread, or half of the entries unknown",
    pass: 0.99,
    damage: (trial) =>
      trial % 2 === 0
        ? { noise: spread * (trial % 4 === 0 ? 2 : 1) }
        : { half: createRandom(seed, "auto half", trial).integer(patterns.cols) },
  };
}

/** The standard deviation of an entry among the patterns, as a root mean square over the entries. */
function spreadOf(patterns: Matrix): number {
  const { data, cols } = patterns;
  const means = new Float64Array(cols);
  data.forEach((value, at) => (means[at % cols] += value / patterns.rows));
  // Dividing by the largest deviation keeps the squares within range.
  const deviations = data.map((value, at) => Math.abs(value - means[at % cols]));
  const unit = deviations.reduce((a, b) => Math.max(a, b), 0) || 1;
  return unit * Math.sqrt(deviations.reduce((sum, d) => sum + (d / unit) ** 2, 0) / data.length);
}
