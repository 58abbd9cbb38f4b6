import { SparseMatrix } from "../matrices/sparse-matrix.js";
import { dot, largestMagnitude } from "../matrices/vector.js";
import type { ConeProgram, Point } from "./cone-program.js";

/** Shares of the largest entry, below which a solver's entries may stand for zeros. */
const NOISE_LEVELS = [0, 1e-13, 1e-11, 1e-9, 1e-7, 1e-5];

/**
 * The point, if it meets the conditions for a minimum: A x ≤ b, P x + q + Aᵀ y = 0, and y = 0 off
 * the bounds. Each sum is judged against the size of its own terms, so no choice of units can hide
 * an error. A point that passes is exact for data that differ from these by the share `tolerance`.
 */
export function certifyMinimum(
  program: ConeProgram,
  found: Point,
  tolerance: number,
): Point | undefined {
  const { P, q, A, b, equalities } = program;
  for (const xNoise of NOISE_LEVELS) {
    const x = withoutNoise(found.x, xNoise);
    const rows = relativeSums(
      b.map((bound) => -bound),
      [A, x],
    );
    if (!meetsRows(rows, equalities, tolerance)) continue;
    const onBounds = found.y.map((dual, i) => (rows[i] < -tolerance ? 0 : dual));
    for (const yNoise of NOISE_LEVELS) {
      const y = withoutNoise(onBounds, yNoise);
      const gradient = relativeSums(q, [P, x], [A.transpose(), y]);
      const isFlat = largestMagnitude(gradient) <= tolerance;
      if (isFlat && closesGap(program, { x, y }, tolerance)) return { x, y };
    }
  }
  return undefined;
}

/**
 * Whether xᵀ P x + q · x + b · y = 0. Far out on an endless descent, the terms of P x are so large
 * that the gradient seems to vanish, but this sum does not.
 */
function closesGap({ P, q, b }: ConeProgram, { x, y }: Point, tolerance: number): boolean {
  const curvature = dot(x, P.apply(x));
  const terms = sizeOfDot(q, x) + sizeOfDot(b, y);
  const gap = curvature + dot(q, x) + dot(b, y);
  return terms === 0 || Math.abs(gap) <= 10 * tolerance * (terms + curvature);
}

function sizeOfDot(a: Float64Array, b: Float64Array): number {
  return dot(a.map(Math.abs), b.map(Math.abs));
}

/**
 * Whether the direction d is a ray: A d ≤ 0 and q · d < 0, judged in the same way. The program must
 * be one of {@link escapes} or {@link contradictions}.
 */
export function isRay(
  { q, A, b, equalities }: ConeProgram,
  found: Float64Array,
  tolerance: number,
): boolean {
  return NOISE_LEVELS.some((noise) => {
    const d = withoutNoise(found, noise);
    const falls = dot(q, d) < -10 * tolerance * sizeOfDot(q, d);
    return falls && meetsRows(relativeSums(b, [A, d]), equalities, tolerance);
  });
}

/** Its minimum is 0, or a d with P d = 0, A d ≤ 0 and q · d < 0, along which the objective falls. */
export function escapes({ P, q, A, equalities }: ConeProgram): ConeProgram {
  return nearestInCone(q, [...rowsOf(P), ...rowsOf(A)], P.rows + equalities);
}

/**
 * Its minimum is 0, or weights y with Aᵀ y = 0 and b · y < 0, none of them negative on an
 * inequality. The weighted sum of the rows then says that 0 < 0 (Farkas's lemma).
 */
export function contradictions({ A, b, equalities }: ConeProgram): ConeProgram {
  const signs = Array.from({ length: A.rows - equalities }, (_, i): Row => [[equalities + i, -1]]);
  return nearestInCone(b, [...rowsOf(A.transpose()), ...signs], A.cols);
}

type Row = [number, number][];

/** The point nearest to −q with A x ≤ 0. There always is one. */
function nearestInCone(q: Float64Array, rows: readonly Row[], equalities: number): ConeProgram {
  return {
    P: SparseMatrix.generate(q.length, q.length, (j) => [[j, 1]]),
    q,
    A: SparseMatrix.generate(rows.length, q.length, (i) => rows[i]),
    b: new Float64Array(rows.length),
    equalities,
  };
}

function rowsOf(matrix: SparseMatrix): Row[] {
  return Array.from({ length: matrix.rows }, (_, i) => matrix.entries(i));
}

function meetsRows(excess: Float64Array, equalities: number, tolerance: number): boolean {
  return excess.every((value, i) => (i < equalities ? Math.abs(value) : value) <= tolerance);
}

/** Each entry of constant + Σ M v, over the sum of the magnitudes of its terms. */
function relativeSums(
  constant: Float64Array,
  ...products: [SparseMatrix, Float64Array][]
): Float64Array {
  return constant.map((sum, i) => {
    let size = Math.abs(sum);
    for (const [{ starts, indices, values }, vector] of products) {
      for (let at = starts[i]; at < starts[i + 1]; at++) {
        const term = values[at] * vector[indices[at]];
        sum += term;
        size += Math.abs(term);
      }
    }
    return size > 0 ? sum / size : 0;
  });
}

/** The programs here are rescaled, so a vector far below 1 may be noise as a whole. */
function withoutNoise(values: Float64Array, level: number): Float64Array {
  const noise = level * Math.max(1, largestMagnitude(values));
  return values.map((value) => (Math.abs(value) > noise ? value : 0));
}
