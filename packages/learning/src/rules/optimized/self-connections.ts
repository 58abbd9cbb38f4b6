import type { Block } from "@spikehedron/geometry";
import { addScaled, cholesky, gram, Matrix, multiply } from "@spikehedron/linalg";

/** For each face of some blocks, in their order. */
export interface Removal {
  /** λ. */
  readonly multipliers: Float64Array;
  /** What is left of the self-connection: 0, unless D H = X cannot be met without it. */
  readonly remaining: Float64Array;
}

/** Added to Π. It keeps rounding errors from passing for a solution where Π vanishes. */
const NUDGE = 1e-12;

/** Up to this many faces, a block is solved in place, since its matrices would cost more than its sums. */
const SMALL = 8;

/**
 * Solves (E Eᵀ ∘ Π) λ = −diag(E Y Qᵀ) for each block, with Π = I − Q Qᵀ, and takes Eᵀ diag(λ) Q
 * from Y.
 * @param basis - The blocks' rows of Q.
 * @param fit - The blocks' rows of Y, which are changed.
 */
export function removeSelfConnections(
  blocks: readonly Block[],
  basis: Matrix,
  fit: Matrix,
): Removal {
  const multipliers = new Float64Array(basis.rows);
  const remaining = new Float64Array(basis.rows);
  const work = { basis, fit, multipliers, remaining, face: 0, dimension: 0 };
  for (const { encoders } of blocks) {
    if (encoders.rows <= SMALL) solveSmall(encoders, work);
    else solveLarge(encoders, work);
    work.face += encoders.rows;
    work.dimension += encoders.cols;
  }
  return { multipliers, remaining };
}

/** The arrays of all the blocks, and where the current one starts in them. */
interface Work extends Removal {
  readonly basis: Matrix;
  readonly fit: Matrix;
  readonly face: number;
  readonly dimension: number;
}

function solveLarge(encoders: Matrix, work: Work): void {
  const { rows: size, cols } = encoders;
  const basis = rowsFrom(work.basis, work.face, size);
  const fit = rowsFrom(work.fit, work.dimension, cols);
  const { cols: rank, data: q } = basis;
  const encoded = multiply(encoders, fit).data;
  const self = Matrix.generate(size, 1, (j) => dotRows(encoded, j, q, j, rank));
  const [angles, projector] = [gram(encoders).data, gram(basis).data];
  const system = Matrix.generate(size, size, (i, j) => {
    const at = i * size + j;
    return angles[at] * ((i === j ? 1 + NUDGE : 0) - projector[at]);
  });
  const factor = cholesky(system);
  const multipliers = factor.backward(factor.forward(self)).data.map((value) => -value);
  const removed = system.apply(multipliers);
  multipliers.forEach((multiplier, j) => {
    work.multipliers[work.face + j] = multiplier;
    work.remaining[work.face + j] =
      self.data[j] + removed[j] - NUDGE * angles[j * size + j] * multiplier;
  });
  const weighted = Matrix.generate(
    cols,
    size,
    (k, j) => encoders.data[j * cols + k] * multipliers[j],
  );
  addScaled(fit.data, -1, multiply(weighted, basis).data);
}

/** The system of a small block, whose rows end in their right side. */
const augmented = new Float64Array(SMALL * (SMALL + 1));

function solveSmall({ rows: size, cols, data: e }: Matrix, work: Work): void {
  const { face, dimension } = work;
  const { cols: rank, data: q } = work.basis;
  const y = work.fit.data;
  const width = size + 1;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const projection = (i === j ? 1 + NUDGE : 0) - dotRows(q, face + i, q, face + j, rank);
      augmented[i * width + j] = augmented[j * width + i] = dotRows(e, i, e, j, cols) * projection;
    }
    let self = 0;
    for (let k = 0; k < cols; k++)
      self += e[i * cols + k] * dotRows(y, dimension + k, q, face + i, rank);
    augmented[i * width + size] = -self;
  }
  const pivots = eliminate(size);
  for (let j = 0; j < size; j++) {
    const rightSide = augmented[j * width + size];
    const isPivot = (pivots >> j) & 1;
    const multiplier = isPivot ? rightSide / augmented[j * width + j] : 0;
    work.multipliers[face + j] = multiplier;
    work.remaining[face + j] = isPivot
      ? -NUDGE * dotRows(e, j, e, j, cols) * multiplier
      : -rightSide;
    for (let k = 0; k < cols; k++) {
      const weight = e[j * cols + k] * multiplier;
      const to = (dimension + k) * rank;
      const from = (face + j) * rank;
      for (let r = 0; r < rank; r++) y[to + r] -= weight * q[from + r];
    }
  }
}

/**
 * Gauss–Jordan elimination on the largest diagonal entries in turn, until only rounding is left.
 * @returns A bit for each row that was a pivot.
 */
function eliminate(size: number): number {
  const width = size + 1;
  let rounding = 0;
  for (let pivots = 0; ;) {
    let pivot = -1;
    let largest = rounding;
    for (let i = 0; i < size; i++) {
      if ((pivots >> i) & 1 || !(augmented[i * width + i] > largest)) continue;
      pivot = i;
      largest = augmented[i * width + i];
    }
    if (pivot < 0) return pivots;
    rounding ||= 1e-13 * largest;
    pivots |= 1 << pivot;
    for (let i = 0; i < size; i++) {
      if (i === pivot) continue;
      const share = augmented[i * width + pivot] / largest;
      for (let j = 0; j < width; j++)
        augmented[i * width + j] -= share * augmented[pivot * width + j];
    }
  }
}

/** Row i of a times row j of b. */
function dotRows(a: Float64Array, i: number, b: Float64Array, j: number, cols: number): number {
  let sum = 0;
  for (let k = 0; k < cols; k++) sum += a[i * cols + k] * b[j * cols + k];
  return sum;
}

/** A view of `count` rows. */
function rowsFrom({ cols, data }: Matrix, first: number, count: number): Matrix {
  return new Matrix(count, cols, data.subarray(first * cols, (first + count) * cols));
}
