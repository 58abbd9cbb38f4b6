import { checkSquare, checkVector } from "./checks.js";
import { GrowingCholesky } from "./growing-cholesky.js";
import { checkIndex } from "./linear-map.js";
import type { Matrix } from "./matrix.js";
import { addScaled, dot, largestMagnitude } from "./vector.js";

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

/** Slopes, curvatures and steps below this share of their scale are rounding. */
const TOLERANCE = 1e-10;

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
  const search = new ActiveSet(gram, checkVector("linear", linear, gram.rows), free);
  const { x } = search;
  for (let round = 0; round <= 20 * gram.rows; round++) {
    const entering = search.steepestEntry();
    if (entering === undefined) return { x, status: "solved" };
    if (!search.enter(entering)) return { x, status: "unbounded" };
  }
  return { x, status: "stalled" };
}

/** The point x that is best on its support: the entries that are not held at zero. */
class ActiveSet {
  readonly x: Float64Array;
  readonly #gram: Float64Array[];
  readonly #linear: Float64Array;
  readonly #isFree: Uint8Array;
  readonly #support: number[] = [];
  readonly #factor = new GrowingCholesky();

  constructor(gram: Matrix, linear: Float64Array, free: ArrayLike<number>) {
    this.x = new Float64Array(gram.rows);
    this.#gram = gram.toRows();
    this.#linear = linear;
    this.#isFree = new Uint8Array(gram.rows);
    for (const j of Array.from(free)) {
      checkIndex("row", j, gram.rows);
      this.#isFree[j] = 1;
    }
  }

  /** The entry outside the support along which the objective falls fastest, if it falls at all. */
  steepestEntry(): number | undefined {
    const gradient = this.#linear.slice();
    for (const j of this.#support) addScaled(gradient, this.x[j], this.#gram[j]);
    for (const j of this.#support) gradient[j] = 0;
    let steepest: number | undefined;
    let fall = TOLERANCE * largestMagnitude(this.#linear);
    for (let j = 0; j < gradient.length; j++) {
      const candidate = this.#isFree[j] ? Math.abs(gradient[j]) : -gradient[j];
      if (candidate > fall) [steepest, fall] = [j, candidate];
    }
    return steepest;
  }

  /** Moves x[j] to its best value, dropping entries that reach zero. False if it can move for ever. */
  enter(j: number): boolean {
    const { x } = this;
    const support = this.#support;
    const row = this.#gram[j];
    const slope = this.#linear[j] + dot(row, x);
    const sign = slope < 0 ? 1 : -1;
    let fall = Math.abs(slope);
    for (;;) {
      const factorRow = Float64Array.from(support, (i) => row[i]);
      this.#factor.forward(factorRow);
      const remainder = row[j] - dot(factorRow, factorRow);
      const curvature = remainder > TOLERANCE * row[j] ? remainder : 0;
      // The support gives way by G⁻¹ G[support, j], which keeps its gradient at zero.
      const retreat = factorRow.map((value) => sign * value);
      this.#factor.backward(retreat);
      const { step, leaving } = this.#longestStep(
        retreat,
        curvature > 0 ? fall / curvature : Infinity,
      );
      if (step === Infinity) return false;
      x[j] += sign * step;
      support.forEach((i, k) => {
        const moved = x[i] - step * retreat[k];
        x[i] = this.#isFree[i] ? moved : Math.max(moved, 0);
      });
      if (leaving === undefined) {
        this.#factor.append(factorRow, Math.sqrt(curvature));
        support.push(j);
        return true;
      }
      fall -= step * curvature;
      x[support[leaving]] = 0;
      support.splice(leaving, 1);
      this.#factor.remove(leaving);
    }
  }

  /** How far x can go before an entry of the support turns negative, and which one that is. */
  #longestStep(retreat: Float64Array, limit: number): { step: number; leaving?: number } {
    const negligible = TOLERANCE * largestMagnitude(retreat);
    let longest: { step: number; leaving?: number } = { step: limit };
    this.#support.forEach((i, k) => {
      if (this.#isFree[i] || retreat[k] <= negligible) return;
      const step = this.x[i] / retreat[k];
      if (step < longest.step) longest = { step, leaving: k };
    });
    return longest;
  }
}
