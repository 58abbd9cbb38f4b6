import { Matrix } from "@spikehedron/linalg";

/**
 * Faces as normal · z ≤ 1, in coordinates z = y / unit in which the polytope has a size near 1.
 * The same tolerances then serve a polytope of any scale.
 */
export interface UnitFaces {
  /** One face per row. */
  readonly normals: Matrix;
  /** A power of ten for each dimension. They differ only where the widths differ by far. */
  readonly units: Float64Array;
}

/** The faces E y ≤ h in units of their own. */
export function unitFaces(encoders: Matrix, thresholdOf: (face: number) => number): UnitFaces {
  const { rows, cols, data } = encoders;
  const normals = Matrix.generate(rows, cols, (i, k) => data[i * cols + k] / thresholdOf(i));
  const orders = Float64Array.from({ length: cols }, (_, k) =>
    Math.log10(halfWidth(normals.column(k))),
  );
  const least = Math.round(orders.reduce((a, b) => Math.min(a, b)));
  const units = orders.map((order) => 10 ** (order - least < 2.5 ? least : Math.round(order)));
  for (let at = 0; at < data.length; at++) normals.data[at] *= units[at % cols];
  return { normals, units };
}

/** How far an axis runs inside the polytope, on the average of its closed sides. */
function halfWidth(slopes: Float64Array): number {
  const sides = [1, -1].map((sign) => slopes.reduce((most, x) => Math.max(most, sign * x), 0));
  const [gentle, steep] = sides.sort((a, b) => a - b);
  // A slope like sin π is rounding, and closes nothing.
  return gentle > 1e-12 * steep ? (1 / gentle + 1 / steep) / 2 : 1 / (steep || 1);
}
