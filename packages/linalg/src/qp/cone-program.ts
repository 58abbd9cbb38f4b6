import { SparseMatrix } from "../matrices/sparse-matrix.js";
import type { CheckedProgram } from "./check-program.js";

/** One bound of a constraint, as sign · A[row] x ≤ sign · bound. */
interface Side {
  readonly row: number;
  readonly sign: number;
  readonly bound: number;
}

/** A program in SCS's form: A x + s = b, where s is zero in `z` rows, then nonnegative in `l`. */
export interface ConeProgram {
  /** The sizes, b, c = q, and the compressed columns of A and of P's upper triangle. */
  readonly data: Record<string, number | ArrayLike<number>>;
  readonly cone: { readonly z: number; readonly l: number };
  /** Turns SCS's duals, one a side, into one a constraint. */
  readonly foldDuals: (y: ArrayLike<number>) => Float64Array;
}

/** Splits each constraint into its finite sides. */
export function coneProgram({ P, q, A, l, u }: CheckedProgram): ConeProgram {
  const equalities: Side[] = [];
  const inequalities: Side[] = [];
  for (let row = 0; row < A.rows; row++) {
    const isEquality = l[row] === u[row];
    if (u[row] < Infinity)
      (isEquality ? equalities : inequalities).push({ row, sign: 1, bound: u[row] });
    if (l[row] > -Infinity && !isEquality) inequalities.push({ row, sign: -1, bound: l[row] });
  }
  const sides = [...equalities, ...inequalities];
  // SCS refuses an A with no entries, so a last row says 0 · x₀ ≤ 1, with the zero stored.
  const columns = SparseMatrix.generate(sides.length + 1, A.cols, (i) =>
    i < sides.length
      ? A.entries(sides[i].row).map(([j, value]) => [j, sides[i].sign * value])
      : [[0, 1]],
  ).transpose();
  columns.values[columns.starts[1] - 1] = 0;
  const upper = SparseMatrix.generate(P.rows, P.cols, (j) => P.entries(j).filter(([i]) => i <= j));
  return {
    data: {
      m: sides.length + 1,
      n: q.length,
      b: [...sides.map(({ sign, bound }) => sign * bound), 1],
      c: q,
      A_x: columns.values,
      A_i: columns.indices,
      A_p: columns.starts,
      P_x: upper.values,
      P_i: upper.indices,
      P_p: upper.starts,
    },
    cone: { z: equalities.length, l: inequalities.length + 1 },
    foldDuals(y) {
      const duals = new Float64Array(A.rows);
      sides.forEach(({ row, sign }, i) => (duals[row] += sign * y[i]));
      return duals;
    },
  };
}
