import { Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Shape } from "../shape.js";
import { tile } from "./tile.js";

/**
 * A regular polygon for each entry, whose corners are the symbols 0 to `sides` − 1. Two of its
 * neurons are active at each corner. Pentagons recall well; larger polygons hold few patterns.
 */
export function polygons(sides: number): Shape {
  checkNumber("The number of sides", sides, { min: 3, max: 64, integer: true });
  const circle = (radius: number, shift: number): Matrix =>
    Matrix.generate(sides, 2, (i, axis) => {
      const angle = (2 * Math.PI * (i + shift)) / sides;
      return radius * (axis === 0 ? Math.cos(angle) : Math.sin(angle));
    });
  // Corner i lies between faces i and i + 1.
  const corners = circle(1 / Math.cos(Math.PI / sides), 0.5);
  return tile({ name: `polygons:${sides}`, encoders: circle(1, 0), corners });
}
