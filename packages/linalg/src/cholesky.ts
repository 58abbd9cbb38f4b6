import { Matrix } from "./matrix.js";
import { addScaled, dot } from "./vector.js";

/** G[pivots, pivots] = L Lᵀ, where the pivots are a largest set of independent rows of G. */
export interface Cholesky {
  /** The number of pivots. */
  readonly rank: number;
  /** The rows of G that were used, in the order of L. */
  readonly pivots: Int32Array;
  /** L⁻¹ B[pivots], which has `rank` rows. With G = A Aᵀ, `forward(A)` has orthonormal rows. */
  forward(b: Matrix): Matrix;
  /** L⁻ᵀ C in the pivots' rows and 0 in the others, so `backward(forward(B))` solves G X = B. */
  backward(c: Matrix): Matrix;
}

/** The rank-revealing Cholesky factorization of a positive semidefinite matrix G. */
export function cholesky(g: Matrix): Cholesky {
  const lower: Float64Array[] = [];
  const pivots: number[] = [];
  for (let i = 0; i < g.rows; i++) {
    const row = new Float64Array(g.rows);
    pivots.forEach((pivot, k) => {
      row[k] = (g.get(i, pivot) - dot(row.subarray(0, k), lower[k].subarray(0, k))) / lower[k][k];
    });
    const remainder = g.get(i, i) - dot(row, row);
    if (remainder <= 1e-9 * g.get(i, i)) continue;
    row[pivots.length] = Math.sqrt(remainder);
    lower.push(row);
    pivots.push(i);
  }
  const rank = pivots.length;
  return {
    rank,
    pivots: Int32Array.from(pivots),
    forward(b) {
      const x = b.selectRows(pivots);
      x.toRows().forEach((row, i) => {
        for (let k = 0; k < i; k++) addScaled(row, -lower[i][k], x.row(k));
        row.set(row.map((value) => value / lower[i][i]));
      });
      return x;
    },
    backward(c) {
      const x = new Matrix(g.rows, c.cols);
      for (let i = rank - 1; i >= 0; i--) {
        const row = c.row(i).slice();
        for (let k = i + 1; k < rank; k++) addScaled(row, -lower[k][i], x.row(pivots[k]));
        x.row(pivots[i]).set(row.map((value) => value / lower[i][i]));
      }
      return x;
    },
  };
}
