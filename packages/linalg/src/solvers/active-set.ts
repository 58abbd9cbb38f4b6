import { GrowingCholesky } from "./growing-cholesky.js";
import { checkIndex } from "../matrices/check-index.js";
import type { Matrix } from "../matrices/matrix.js";
import { largestMagnitude } from "../matrices/vector.js";

/** Slopes and steps below this share of their scale are rounding. */
const TOLERANCE = 1e-10;

/**
 * A point x that minimizes ½ xᵀ G x + qᵀ x on its support: the entries that are not held at zero.
 * The support's rows of G stay independent, as in Goldfarb and Idnani's dual method.
 */
export class ActiveSet {
  readonly x: Float64Array;
  readonly #gram: Matrix;
  readonly #linear: Float64Array;
  readonly #isFree: Uint8Array;
  /** √G_jj: the unit in which entries are compared, so that none hides another by its size. */
  readonly #units: Float64Array;
  readonly #steepest: number;
  readonly #support: number[] = [];
  readonly #factor = new GrowingCholesky();

  constructor(gram: Matrix, linear: Float64Array, free: ArrayLike<number>) {
    this.x = new Float64Array(gram.rows);
    this.#gram = gram;
    this.#linear = linear;
    this.#units = linear.map((_, j) => Math.sqrt(gram.get(j, j)));
    this.#steepest = largestMagnitude(linear.map((q, j) => q / (this.#units[j] || Infinity)));
    this.#isFree = new Uint8Array(gram.rows);
    for (const j of Array.from(free)) {
      checkIndex("row", j, gram.rows);
      this.#isFree[j] = 1;
    }
  }

  /** Those of `entries` that are held at zero and would lower the objective, steepest first. */
  descending(entries: readonly number[]): number[] {
    const units = this.#units;
    let length = 0;
    for (const i of this.#support) length += units[i] * Math.abs(this.x[i]);
    const found: { j: number; fall: number }[] = [];
    for (const j of entries) {
      if (this.x[j] !== 0) continue;
      const slope = this.#slope(j);
      const fall = this.#isFree[j] ? Math.abs(slope) : -slope;
      if (fall > 0 && this.#isAboveRounding(j, fall, length) && !this.#support.includes(j)) {
        found.push({ j, fall: fall / units[j] });
      }
    }
    return found.sort((a, b) => b.fall - a.fall).map(({ j }) => j);
  }

  /** Moves x[j] to its best value, dropping entries that reach zero. False if it can move for ever. */
  enter(j: number): boolean {
    const row = this.#gram.row(j);
    const slope = this.#slope(j);
    const sign = slope < 0 ? 1 : -1;
    let fall = Math.abs(slope);
    for (;;) {
      const factorRow = this.#onSupport(row);
      const remainder = row[j] - this.#factor.forward(factorRow);
      // The support gives way by G⁻¹ G[support, j], which keeps its own slopes at zero.
      const retreat = factorRow.slice();
      this.#factor.backward(retreat);
      const curvature = remainder > this.#curvatureRounding(j, retreat) ? remainder : 0;
      const best = curvature > 0 ? fall / curvature : Infinity;
      const { step, leaving } = this.#longestStep(sign, retreat, best);
      if (step === Infinity) return false;
      this.#move(j, sign * step, retreat);
      if (leaving === undefined) {
        this.#factor.append(factorRow, Math.sqrt(curvature));
        this.#support.push(j);
        return true;
      }
      fall = Math.max(0, fall - step * curvature);
      this.x[this.#support[leaving]] = 0;
      this.#support.splice(leaving, 1);
      this.#factor.remove(leaving);
    }
  }

  /** (G x + q)[j]. */
  #slope(j: number): number {
    const { x } = this;
    const support = this.#support;
    const { data, cols } = this.#gram;
    let slope = this.#linear[j];
    for (let k = 0; k < support.length; k++) slope += data[j * cols + support[k]] * x[support[k]];
    return slope;
  }

  /**
   * A slope is a sum that cancels, so its rounding grows with the size of the terms.
   * @param length - Σ √G_ii |x_i|.
   */
  #isAboveRounding(j: number, fall: number, length: number): boolean {
    const beyond = fall - 8 * Number.EPSILON * this.#units[j] * length;
    if (beyond > TOLERANCE * this.#units[j] * this.#steepest) return true;
    const { data, cols } = this.#gram;
    let terms = Math.abs(this.#linear[j]);
    for (const i of this.#support) terms += Math.abs(data[j * cols + i] * this.x[i]);
    return beyond > TOLERANCE * terms;
  }

  /** The same holds for the curvature dᵀ G d along d = (1, −retreat). */
  #curvatureRounding(j: number, retreat: Float64Array): number {
    const { data, cols } = this.#gram;
    let terms = data[j * cols + j];
    for (let k = 0; k < retreat.length; k++)
      terms += data[this.#support[k] * (cols + 1)] * retreat[k] ** 2;
    return 64 * Number.EPSILON * terms;
  }

  #onSupport(values: Float64Array): Float64Array {
    const selected = new Float64Array(this.#support.length);
    for (let k = 0; k < selected.length; k++) selected[k] = values[this.#support[k]];
    return selected;
  }

  /** How far x can go before an entry of the support turns negative, and which one that is. */
  #longestStep(
    sign: number,
    retreat: Float64Array,
    step: number,
  ): { step: number; leaving?: number } {
    const units = this.#units;
    let negligible = 0;
    for (let k = 0; k < retreat.length; k++) {
      negligible = Math.max(negligible, TOLERANCE * Math.abs(retreat[k]) * units[this.#support[k]]);
    }
    let leaving: number | undefined;
    for (let k = 0; k < retreat.length; k++) {
      const i = this.#support[k];
      const speed = sign * retreat[k];
      if (this.#isFree[i] || speed * units[i] <= negligible || this.x[i] >= step * speed) continue;
      step = this.x[i] / speed;
      leaving = k;
    }
    return { step, leaving };
  }

  #move(j: number, change: number, retreat: Float64Array): void {
    this.x[j] += change;
    for (let k = 0; k < retreat.length; k++) {
      const i = this.#support[k];
      const moved = this.x[i] - change * retreat[k];
      this.x[i] = this.#isFree[i] ? moved : Math.max(moved, 0);
    }
  }
}
