import { SparseMatrix } from "@spikehedron/linalg";
import type { Shape } from "../shape.js";
import { bits } from "./bits.js";

/** The paper's hypercube, for patterns of ±1: E = [I; −I] and h = 1, so N = 2K. */
export function cube(): Shape {
  return {
    name: "cube",
    alphabets: bits,
    faces: (_points, { length }) => ({
      encoders: SparseMatrix.generate(2 * length, length, (i) => [
        [i % length, i < length ? 1 : -1],
      ]),
    }),
    // A bit follows from the other K − 1 and a constant: K unknowns, one equation a pattern.
    capacity: (length) => length,
  };
}
