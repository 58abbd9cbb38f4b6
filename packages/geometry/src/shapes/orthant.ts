import { SparseMatrix } from "@spikehedron/linalg";
import { identity } from "../codes/code.js";
import type { Alphabet, Shape } from "../shape.js";

/** A bit that is off lies at the origin, where an unknown one does too. */
const onOrOff: Alphabet = { symbols: [-1, 1], points: [[0], [1]] };

/**
 * One neuron for each bit of patterns of ±1 that are sparse already: E = I and h = 1. The neurons
 * of the bits that are +1 fire. It takes the clipped rule unless another is named, and then holds
 * several patterns per neuron. Its random patterns have log₂ N bits on.
 * @example
 * ```ts
 * import { orthant, place } from "@spikehedron/geometry";
 *
 * const { active } = await place(orthant(), [[-1, 1, -1, -1, 1]]);
 * console.log(active[0]); // → [ 1, 4 ]
 * ```
 */
export function orthant(): Shape {
  return {
    name: "orthant",
    rule: "clipped",
    open: true,
    neuronsPerEntry: 1,
    alphabets: (length) => Array.from({ length }, () => onOrOff),
    faces: (points) => ({
      encoders: identity(points.cols),
      code: { active: SparseMatrix.from(points) },
    }),
    randomPattern(length, random) {
      const pattern = new Float64Array(length).fill(-1);
      const on = Math.max(1, Math.round(Math.log2(length)));
      for (const bit of random.sample(length, on)) pattern[bit] = 1;
      return pattern;
    },
  };
}
