import type { Block } from "@spikehedron/geometry";
import { Matrix, type Cholesky } from "@spikehedron/linalg";
import type { ActivityBits } from "./activity-bits.js";

/** Neighboring blocks, with their faces and dimensions in the same order. */
export interface Group {
  readonly members: Block[];
  readonly faces: number[];
  readonly dimensions: number[];
}

/** Blocks of two faces in one dimension, where every pattern lies on just one of the two. */
interface Segments {
  /** The column of Hᵀ of each segment's first face, and then a column of ones. */
  readonly firsts: Matrix;
  /** The coordinate at each face. */
  readonly ends: Float64Array;
}

/** The blocks' rows of Q = H L⁻ᵀ and of Y = X L⁻ᵀ. */
interface Whitened {
  readonly basis: Matrix;
  readonly fit: Matrix;
}

/** Applies L⁻¹, where HᵀH = L Lᵀ. This is most of the optimized rule's work. */
export function whiten(
  factor: Cholesky,
  group: Group,
  activity: ActivityBits,
  points: Matrix,
): Whitened {
  const segments = asSegments(group, activity, points);
  if (segments) return whitenSegments(factor, segments);
  return {
    basis: factor.forward(activity.columns(group.faces)).transpose(),
    fit: factor.forward(points.selectColumns(group.dimensions)).transpose(),
  };
}

function asSegments(
  { members, faces, dimensions }: Group,
  activity: ActivityBits,
  { rows, cols, data }: Matrix,
): Segments | undefined {
  if (members.some(({ encoders }) => encoders.rows !== 2 || encoders.cols !== 1)) return undefined;
  const count = members.length;
  const ends = new Float64Array(2 * count).fill(NaN);
  const firsts = new Float64Array(rows * (count + 1));
  for (let pattern = 0, at = 0; pattern < rows; pattern++) {
    for (let k = 0; k < count; k++) {
      const isOnSecond = activity.get(pattern, faces[2 * k + 1]);
      if (activity.get(pattern, faces[2 * k]) === isOnSecond) return undefined;
      firsts[at++] = 1 - isOnSecond;
      const face = 2 * k + isOnSecond;
      const coordinate = data[pattern * cols + dimensions[k]];
      if (ends[face] === coordinate) continue;
      if (!Number.isNaN(ends[face])) return undefined;
      ends[face] = coordinate;
    }
    firsts[at++] = 1;
  }
  return { firsts: new Matrix(rows, count + 1, firsts), ends: ends.map((end) => end || 0) };
}

/**
 * On a segment with the ends a and b, as on the cube, h₂ = 1 − h₁ and x = a h₁ + b h₂. So one solve
 * for each segment, and one for the constant, does the work of three.
 */
function whitenSegments(factor: Cholesky, { firsts, ends }: Segments): Whitened {
  const count = ends.length / 2;
  const { cols: rank, data: solved } = factor.forward(firsts).transpose();
  const [basis, fit] = [new Matrix(2 * count, rank), new Matrix(count, rank)];
  const [q, y] = [basis.data, fit.data];
  for (let k = 0; k < count; k++) {
    for (let r = 0; r < rank; r++) {
      const first = (q[2 * k * rank + r] = solved[k * rank + r]);
      const second = (q[(2 * k + 1) * rank + r] = solved[count * rank + r] - first);
      y[k * rank + r] = ends[2 * k] * first + ends[2 * k + 1] * second;
    }
  }
  return { basis, fit };
}
