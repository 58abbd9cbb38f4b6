import { Matrix } from "@spikehedron/linalg";
import type { Shape } from "../shape.js";
import { bits } from "./bits.js";

/**
 * One face, and so one neuron, for each pattern of ±1: E = Xᵀ/K, D = X and H = I. It holds any set
 * of patterns, but it is winner-take-all: no two patterns share a neuron.
 */
export function facets(): Shape {
  return {
    name: "facets",
    open: true,
    alphabets: bits,
    faces: (points) => ({
      encoders: new Matrix(
        points.rows,
        points.cols,
        points.data.map((x) => x / points.cols),
      ),
      decoders: points.transpose(),
      // W_ii = −γ = E_i · D_i: the diagonal is kept, and the inhibition alone resets.
      reset: -1,
    }),
  };
}
