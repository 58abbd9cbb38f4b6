import { Matrix } from "@spikehedron/linalg";
import type { Point } from "@spikehedron/plots";
import { latentPath } from "./latent-path.js";

const RATE = 9;
/** Above the largest weight, 1, so that even a neuron that decodes onto itself has a reset. */
const INHIBITION = 1.6;
/** b = κ(2α − 1) holds two neurons at threshold at the rate κ. */
const DRIVE = RATE * (2 * INHIBITION - 1);

/** E = [I; −I]. Neurons 0 and 3 meet at the vertex (1, −1). */
export const SQUARE_ENCODERS: Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Four choices of D₀ and D₃. Each meets the constraint D₀ + D₃ = (1, −1). */
export const VERTEX_DECODERS = {
  symmetric: [
    [0.5, -0.5],
    [0.5, -0.5],
  ],
  asymmetric: [
    [0.15, -0.4],
    [0.85, -0.6],
  ],
  "self-stabilizing": [
    [1, 0],
    [0, -1],
  ],
  "no-self": [
    [0, -1],
    [1, 0],
  ],
} satisfies Record<string, [Point, Point]>;

/** A point in the pyramid |y₁|, |y₂| ≤ c, in units of κ. */
export interface PyramidPoint {
  y1: number;
  y2: number;
  /** The half-width of the square at this depth: −y₀ − b, for the inhibitory dimension y₀. */
  c: number;
}

/** Runs the four neurons, with D₁ = −D₃ and D₂ = −D₀, and shared inhibition as dimension 0. */
export function runOnSquare(
  [first, last]: readonly Point[],
  start: PyramidPoint,
  duration: number,
): { points: (PyramidPoint & { time: number })[]; rest: PyramidPoint } {
  const encoders = Matrix.from(SQUARE_ENCODERS.map((encoder) => [1, ...encoder]));
  const decoders = Matrix.from([
    SQUARE_ENCODERS.map(() => -INHIBITION),
    ...[0, 1].map((k) => [first[k], -last[k], -first[k], last[k]]),
  ]);
  const latent = [-DRIVE - RATE * start.c, RATE * start.y1, RATE * start.y2];
  const { points, rest } = latentPath({ encoders, decoders, drive: DRIVE }, latent, duration);
  return {
    points: points.map(({ time, latent }) => ({ time, ...toPyramid(latent) })),
    rest: toPyramid(rest),
  };
}

function toPyramid([y0, y1, y2]: number[]): PyramidPoint {
  return { y1: y1 / RATE, y2: y2 / RATE, c: (-y0 - DRIVE) / RATE };
}

/** Where the line from the apex through a point meets the slice c = 1. */
export function ontoSquare({ y1, y2, c }: PyramidPoint): Point {
  return [y1 / c, y2 / c];
}
