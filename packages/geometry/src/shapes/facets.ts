import { Matrix } from "@spikehedron/linalg";
import { identity } from "../codes/code.js";
import { extentOf } from "../codes/cue-map.js";
import type { Faces, Shape } from "../shape.js";
import { bits } from "./bits.js";
import { realValues } from "./real-values.js";

/**
 * One face, and so one neuron, for each pattern of ±1: E = Xᵀ/K, D = X and H = I. It holds any set
 * of patterns, but it is winner-take-all: no two patterns share a neuron.
 *
 * For real values, neuron i starts at −‖ξ_i − cue‖² over the known entries. The memory then lies in
 * the weights from the cue and to the read-out, and the recurrent network only picks the winner.
 */
export function facets(): Shape {
  const shared: Omit<Shape, "alphabets" | "faces"> = {
    name: "facets",
    open: true,
    neurons: ({ patterns }) => patterns,
    continuous: () => ({ ...shared, ...realValues, faces: facetsOfValues }),
  };
  return { ...shared, alphabets: bits, faces: facetsOf };
}

/** Each neuron has an axis of its own, so that the winner stays ahead however alike two patterns are. */
function facetsOfValues(points: Matrix): Faces {
  const axes = identity(points.rows);
  const bias = new Float64Array(points.rows);
  const cue = { kind: "distance", weights: points, bias, ...extentOf(points) } as const;
  const code = { active: axes, cue, readout: { weights: points, resolution: 0 } };
  return { encoders: axes, decoders: axes.toDense(), reset: -1, code };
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
