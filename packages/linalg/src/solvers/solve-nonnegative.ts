import { ActiveSet } from "./active-set.js";
import { checkNumber, checkSquare, checkVector } from "../checks.js";
import type { Matrix } from "../matrices/matrix.js";

/** Options of {@link solveNonnegative}. */
export interface NonnegativeOptions {
  /** The entries of x that may be negative. None by default. */
  readonly free?: ArrayLike<number>;
}

/** The answer of {@link solveNonnegative}. */
export interface NonnegativeSolution {
  /** The minimizer, or the last point reached if there is none. */
  readonly x: Float64Array;
  /** `unbounded` if the objective falls without end; `stalled` if rounding stopped the search. */
  readonly status: "solved" | "unbounded" | "stalled";
}

/** A pass over the whole gradient costs more than a step, so its steepest entries serve several. */
const SHORTLIST = 16;
const STEPS_PER_PASS = 8;

/**
 * Minimizes ½ xᵀ G x + qᵀ x over x ≥ 0, for a positive semidefinite G, by an active-set method.
 *
 * With G = A Aᵀ this is the dual of finding the shortest w with A w ≥ −q, which is w = Aᵀ x.
 * A `free` entry makes its row an equality, and `unbounded` means that no such w exists.
 */
export function solveNonnegative(
  gram: Matrix,
  linear: ArrayLike<number>,
  { free = [] }: NonnegativeOptions = {},
): NonnegativeSolution {
  checkSquare("gram", gram);
  // A NaN or an overflow in A shows on the diagonal of A Aᵀ, which is quick to check.
  for (let i = 0; i < gram.rows; i++)
    checkNumber("The diagonal of gram", gram.get(i, i), { min: 0 });
  const search = new ActiveSet(gram, checkVector("linear", linear, gram.rows), free);
  const { x } = search;
  const entries = Array.from(x.keys());
  for (let pass = 0; pass <= 20 * gram.rows; pass++) {
    let shortlist = search.descending(entries).slice(0, SHORTLIST);
    if (shortlist.length === 0) return { x, status: "solved" };
    for (let step = 0; step < STEPS_PER_PASS && shortlist.length > 0; step++) {
      if (!search.enter(shortlist[0])) return { x, status: "unbounded" };
      shortlist = search.descending(shortlist);
    }
  }
  return { x, status: "stalled" };
}
