import { addScaled, cholesky, gram, Matrix } from "@spikehedron/linalg";
import { meet } from "./flat.js";
import { TOLERANCE } from "./polytope.js";

/** A vertex, with all the faces that meet there. */
export interface Vertex {
  readonly point: Float64Array;
  readonly faces: readonly number[];
}

/** How far to look for further faces of a vertex, relative to their thresholds. */
const REACHES = [1e-2, 1e-3, 1e-4, TOLERANCE];

/**
 * The vertex at or near a point where K of the faces normal · z ≤ 1 meet, if there is one.
 *
 * Where more than K faces meet, rounded normals split the vertex into a cluster. So the vertex is
 * the least-squares point of the most faces nearby that all pass within the tolerance of it. It
 * depends on those faces alone, and so is the same to the last digit however it was reached.
 */
export function settle(normals: Matrix, near: Float64Array): Vertex | undefined {
  const inputs = normals.apply(near);
  let tried = 0;
  for (const reach of REACHES) {
    if (inputs.some((input) => input > 1 + reach)) break;
    const faces = [...inputs.keys()].filter((i) => inputs[i] >= 1 - reach);
    if (faces.length === tried) continue;
    tried = faces.length;
    const point = closestPoint(normals.selectRows(faces));
    if (!point) break;
    const gaps = normals.apply(point).map((input) => 1 - input);
    const isVertex =
      gaps.every((gap) => gap >= -TOLERANCE) && faces.every((i) => gaps[i] <= TOLERANCE);
    if (isVertex) return { point, faces };
  }
  return undefined;
}

/** Where the first K independent faces meet, with a least-squares correction for the others. */
function closestPoint(normals: Matrix): Float64Array | undefined {
  const point = meet(normals.toRows(), normals.cols);
  if (!point || normals.rows === normals.cols) return point;
  const gaps = normals.apply(point).map((input) => 1 - input);
  const transposed = normals.transpose();
  const factor = cholesky(gram(transposed));
  const pull = new Matrix(normals.cols, 1, transposed.apply(gaps));
  addScaled(point, 1, factor.backward(factor.forward(pull)).data);
  return point;
}
