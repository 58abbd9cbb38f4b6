import { SparseMatrix } from "@spikehedron/linalg";
import type { Shape } from "../shape.js";
import { bits } from "./bits.js";

/** The paper's hypercube, for patterns of ±1: E = [I; −I] and h = 1, so N = 2K. */
export function cube(): Shape {
  return {
    name: "cube",
    alphabets: bits,
    faces: (_points, { length }) => ({ encoders: oppositeAxes(length) }),
    // A bit follows from the other K − 1 and a constant: K unknowns, one equation per pattern.
    capacity: (length) => length,
  };
}

/** [I; −I]. */
function oppositeAxes(size: number): SparseMatrix {
  const rows = 2 * size;
  return new SparseMatrix({
    rows,
    cols: size,
    starts: new Int32Array(rows + 1).map((_, i) => i),
    indices: new Int32Array(rows).map((_, i) => i % size),
    values: new Float64Array(rows).fill(1).fill(-1, size),
  });
}
