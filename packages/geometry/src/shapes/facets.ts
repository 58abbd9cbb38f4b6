import { Matrix } from "@spikehedron/linalg";
import type { Faces, Shape } from "../shape.js";
import { bits } from "./bits.js";

/**
 * One face, and so one neuron, for each pattern of ±1: E = Xᵀ/K, D = X and H = I. It holds any set
 * of patterns, but it is winner-take-all: no two patterns share a neuron.
 */
export function facets(): Shape {
  return { name: "facets", open: true, alphabets: bits, faces: facetsOf };
}

/** The faces of {@link facets}. A row of zeros gives a neuron that stays silent. */
export function facetsOf(points: Matrix): Faces {
  const encoders = points.data.map((x) => x / points.cols);
  return {
    encoders: new Matrix(points.rows, points.cols, encoders),
    decoders: points.transpose(),
    // W_ii = −γ = E_i · D_i: the diagonal is kept, and the inhibition alone resets.
    reset: -1,
  };
}
