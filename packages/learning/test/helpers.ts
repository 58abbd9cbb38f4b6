import { cube, place, randomPatterns } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";
import { learn } from "../src/index.js";

/** Learns random patterns, and returns the dense matrices of the equations. */
export async function learnRandom(rule, count, length, { shape = cube(), seed = 0 } = {}) {
  const placement = await place(shape, randomPatterns(shape, { count, length, seed }));
  const learned = await learn(placement, rule);
  const E = placement.polytope.encoders.toDense();
  const H = Matrix.generate(E.rows, count, (i, mu) => +placement.active[mu].includes(i));
  return {
    ...learned,
    placement,
    E,
    H,
    X: placement.points.transpose(),
    D: learned.decoders.toDense(),
  };
}

export function largestDifference(a, b) {
  return a.data.reduce((most, value, i) => Math.max(most, Math.abs(value - b.data[i])), 0);
}
