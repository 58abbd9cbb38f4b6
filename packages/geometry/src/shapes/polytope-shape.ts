import { InputError } from "@spikehedron/linalg";
import { createPolytope, multiplyPolytopes, type HalfSpaces } from "../polytopes/polytope.js";
import type { Shape } from "../shape.js";

/**
 * Any bounded polytope E y ≤ h as a shape. A pattern is the coordinates of one of its vertices, or
 * of several in a row, each on its own copy of the polytope.
 */
export function polytope(halfSpaces: HalfSpaces & { readonly name?: string }): Shape {
  const { name = "polytope" } = halfSpaces;
  const factor = createPolytope(halfSpaces);
  const { rows: faces, cols: dimensions } = factor.encoders;
  return {
    name,
    neuronsPerEntry: faces / dimensions,
    alphabets(length) {
      if (length % dimensions !== 0) {
        throw new InputError(
          `The shape ${name} has ${dimensions} dimensions, so a pattern must have ${dimensions} ` +
            `entries or a multiple of that, but has ${length}.`,
        );
      }
      return Array.from({ length }, () => null);
    },
    faces: (_points, { length }) =>
      multiplyPolytopes(Array.from({ length: length / dimensions }, () => factor)),
  };
}
