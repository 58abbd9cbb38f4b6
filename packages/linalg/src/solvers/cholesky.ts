import { checkSquare } from "../checks.js";
import { InputError } from "../input-error.js";
import { chooseKernels } from "../kernels/choose-kernels.js";
import { View } from "../kernels/view.js";
import { denseOperand, Matrix } from "../matrices/matrix.js";
import { pivotedFactor } from "./pivoted-factor.js";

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

/**
 * The rank-revealing Cholesky factorization of a positive semidefinite matrix G, of which only the
 * lower triangle counts. Each pivot is the row that those before it explain least. A row counts as
 * dependent once less than about 10⁻¹² of the largest diagonal entry is left of it.
 */
export function cholesky(g: Matrix): Cholesky {
  g = Matrix.from(denseOperand(g, "g"), "g");
  checkSquare("g", g);
  const size = g.rows;
  const { lower, pivots } = pivotedFactor(g);
  const rank = pivots.length;
  return {
    rank,
    pivots,
    forward(b) {
      const x = withRows("b", b, size).selectRows(pivots);
      chooseKernels(rank * x.data.length).substitute(lower, View.of(x).transposed());
      return x;
    },
    backward(c) {
      c = withRows("c", c, rank);
      const x = new Matrix(rank, c.cols, c.data.slice());
      // Read from its last row and column, Lᵀ is lower triangular too.
      const reversed = lower.mirrored().transposed().mirrored();
      chooseKernels(rank * x.data.length).substitute(reversed, View.of(x).transposed().mirrored());
      const spread = new Matrix(size, c.cols);
      pivots.forEach((pivot, i) => spread.row(pivot).set(x.row(i)));
      return spread;
    },
  };
}

function withRows(name: string, operand: Matrix, rows: number): Matrix {
  const matrix = denseOperand(operand, name);
  if (matrix.rows !== rows) {
    throw new InputError(`${name} must have ${rows} rows, but has ${matrix.rows}.`);
  }
  return matrix;
}
