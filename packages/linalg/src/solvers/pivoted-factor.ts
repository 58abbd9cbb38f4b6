import { chooseKernels } from "../kernels/choose-kernels.js";
import { View } from "../kernels/view.js";
import { Matrix } from "../matrices/matrix.js";
import { largestMagnitude } from "../matrices/vector.js";

/** Columns factored one by one, before one large product takes them out of the rest. */
const PANEL = 48;

/** L, of rank × rank, and the rows of G that it stands for. */
export interface PivotedFactor {
  readonly lower: View;
  readonly pivots: Int32Array;
}

/** Blocked Cholesky that takes the largest remaining diagonal entry next, until only rounding is left. */
export function pivotedFactor(g: Matrix): PivotedFactor {
  const size = g.rows;
  const work = new Matrix(size, size, g.data.slice());
  const view = View.of(work);
  const order = Int32Array.from({ length: size }, (_, i) => i);
  const remainders = Float64Array.from(order, (i) => g.data[i * size + i]);
  const rounding = 8 * Math.max(size, 64) * Number.EPSILON * largestMagnitude(remainders);
  let rank = 0;
  while (rank < size) {
    const pivot = largestRemainder(remainders, order, rank);
    if (!(remainders[pivot] > rounding)) break;
    swap(order, rank, pivot);
    swap(remainders, rank, pivot);
    swapSymmetric(work, rank, pivot);
    eliminate(work, remainders, rank++);
    if (rank % PANEL === 0) {
      const panel = view.block(rank, rank - PANEL, size, PANEL);
      const kernels = chooseKernels(panel.rows ** 2 * PANEL);
      kernels.addProducts(view.block(rank, rank), -1, panel, panel, true);
    }
  }
  // A copy, so that a factor of low rank does not keep the whole of `work` alive.
  const lower = View.of(new Matrix(rank, rank));
  lower.copyFrom(view.block(0, 0, rank, rank));
  return { lower, pivots: order.slice(0, rank) };
}

/** Ties go to the earlier row of G, so the first of two equal rows is the one that is kept. */
function largestRemainder(remainders: Float64Array, order: Int32Array, start: number): number {
  let best = start;
  for (let i = start + 1; i < remainders.length; i++) {
    const lead = remainders[i] - remainders[best];
    if (lead > 0 || (lead === 0 && order[i] < order[best])) best = i;
  }
  return best;
}

function swap(values: Float64Array | Int32Array, i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}

/** Exchanges rows and columns i ≤ j below the diagonal. The diagonal lives in the remainders. */
function swapSymmetric({ rows: size, data }: Matrix, i: number, j: number): void {
  for (let k = 0; k < i; k++) swap(data, i * size + k, j * size + k);
  for (let k = i + 1; k < j; k++) swap(data, k * size + i, j * size + k);
  for (let k = j + 1; k < size; k++) swap(data, k * size + i, k * size + j);
}

/** Turns column j into a column of L. The panels before its own have been taken out already. */
function eliminate({ rows: size, data }: Matrix, remainders: Float64Array, j: number): void {
  const panelStart = j - (j % PANEL);
  const pivotRow = j * size;
  const diagonal = (data[pivotRow + j] = Math.sqrt(remainders[j]));
  for (let i = j + 1; i < size; i++) {
    const row = i * size;
    let entry = data[row + j];
    for (let k = panelStart; k < j; k++) entry -= data[row + k] * data[pivotRow + k];
    entry /= diagonal;
    data[row + j] = entry;
    remainders[i] -= entry * entry;
  }
}
