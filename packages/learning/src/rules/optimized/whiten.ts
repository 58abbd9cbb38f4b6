import type { Block } from "@spikehedron/geometry";
import { Matrix, type Cholesky } from "@spikehedron/linalg";

/** Some blocks' columns of Hᵀ and of Xᵀ, with one row per pattern. */
interface Columns {
  readonly activity: Matrix;
  readonly points: Matrix;
}

/** The blocks' rows of Q = H L⁻ᵀ and of Y = X L⁻ᵀ. */
interface Whitened {
  readonly basis: Matrix;
  readonly fit: Matrix;
}

/** Applies L⁻¹, where HᵀH = L Lᵀ. This is most of the optimized rule's work. */
export function whiten(factor: Cholesky, blocks: readonly Block[], given: Columns): Whitened {
  const areSegments = blocks.every(({ encoders }) => encoders.rows === 2 && encoders.cols === 1);
  const ends = areSegments ? endsOf(given) : undefined;
  if (ends) return whitenSegments(factor, given.activity, ends);
  return {
    basis: factor.forward(given.activity).transpose(),
    fit: factor.forward(given.points).transpose(),
  };
}

/** The coordinate at each face, if every pattern lies at just one end of every segment. */
function endsOf({ activity: { data: isOn }, points }: Columns): Float64Array | undefined {
  const { rows, cols, data } = points;
  const ends = new Float64Array(2 * cols).fill(NaN);
  for (let pattern = 0, at = 0; pattern < rows; pattern++) {
    for (let k = 0; k < cols; k++, at++) {
      if (isOn[2 * at] === isOn[2 * at + 1]) return undefined;
      const face = 2 * k + (isOn[2 * at + 1] | 0);
      if (ends[face] === data[at]) continue;
      if (!Number.isNaN(ends[face])) return undefined;
      ends[face] = data[at];
    }
  }
  return ends.map((end) => end || 0);
}

/**
 * On a segment with the ends a and b, as on the cube, h₂ = 1 − h₁ and x = a h₁ + b h₂. So one solve
 * for each segment, and one for the constant, does the work of three.
 */
function whitenSegments(factor: Cholesky, activity: Matrix, ends: Float64Array): Whitened {
  const count = ends.length / 2;
  const firsts = activity.selectColumns(
    Array.from({ length: count + 1 }, (_, k) => (2 * k) % ends.length),
  );
  for (let pattern = 0; pattern < firsts.rows; pattern++) firsts.set(pattern, count, 1);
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
