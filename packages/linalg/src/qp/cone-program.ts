import { SparseMatrix } from "../matrices/sparse-matrix.js";
import type { CheckedProgram } from "./check-program.js";

/** Minimize ½ xᵀ P x + qᵀ x subject to A x ≤ b, where the first rows are equalities. */
export interface ConeProgram {
  readonly P: SparseMatrix;
  readonly q: Float64Array;
  readonly A: SparseMatrix;
  readonly b: Float64Array;
  /** How many rows are equalities. */
  readonly equalities: number;
}

/** The variables x of a {@link ConeProgram}, and a dual y for each of its rows. */
export interface Point {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** One bound of a constraint, as sign · A[row] x ≤ sign · bound. */
interface Side {
  readonly row: number;
  readonly sign: number;
  readonly bound: number;
}

/** Programs written for OSQP spell "no bound" as 1e20 or 1e30. */
const NO_BOUND = 1e20;

/**
 * Splits each constraint into its finite sides.
 * @returns Also `foldDuals`, which turns the duals of the sides into one per constraint.
 */
export function coneProgram({ P, q, A, l, u }: CheckedProgram): ConeProgram & {
  foldDuals(y: Float64Array): Float64Array;
} {
  const equalities: Side[] = [];
  const inequalities: Side[] = [];
  for (let row = 0; row < A.rows; row++) {
    const [upper, lower] = [
      { row, sign: 1, bound: u[row] },
      { row, sign: -1, bound: l[row] },
    ];
    if (l[row] === u[row]) equalities.push(upper);
    else inequalities.push(...[upper, lower].filter(({ sign, bound }) => sign * bound < NO_BOUND));
  }
  const sides = [...equalities, ...inequalities];
  return {
    P,
    q,
    A: SparseMatrix.generate(sides.length, A.cols, (i) =>
      A.entries(sides[i].row).map(([j, value]) => [j, sides[i].sign * value]),
    ),
    b: Float64Array.from(sides, ({ sign, bound }) => sign * bound),
    equalities: equalities.length,
    foldDuals(y) {
      const duals = new Float64Array(A.rows);
      sides.forEach(({ row, sign }, i) => (duals[row] += sign * y[i]));
      return duals;
    },
  };
}
