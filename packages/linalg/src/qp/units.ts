import { SparseMatrix } from "../matrices/sparse-matrix.js";
import { largestMagnitude } from "../matrices/vector.js";
import type { ConeProgram, Point } from "./cone-program.js";

/** A program whose numbers are near 1, and the way back to the units that it came in. */
export interface Rescaled extends ConeProgram {
  restore(point: Point): Point;
}

const SWEEPS = 40;
/** An entry this far below the others of its row, in natural logarithms, says nothing of units. */
const NEGLIGIBLE = 12;

/**
 * A unit for each variable, so that the entries within each row of A, within q, and within P's
 * diagonal are as alike as they can be. It is the least-squares fit to their logarithms (Curtis and
 * Reid), which undoes any change of units.
 */
export function balancedUnits({ P, q, A }: ConeProgram): Float64Array {
  const roots = q.map((_, j) => Math.sqrt(Math.abs(P.entries(j).find(([k]) => k === j)?.[1] ?? 0)));
  const parts = [A, SparseMatrix.from([q, roots])].map(({ rows, starts, indices, values }) => ({
    ...{ rows, starts, indices },
    logs: values.map((value) => Math.log(Math.abs(value))),
  }));
  const orders = new Float64Array(q.length);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const [excess, counts] = [new Float64Array(q.length), new Float64Array(q.length)];
    // Only once the units are roughly right can a rounding error be told from a small unit.
    const reach = sweep < SWEEPS / 2 ? Infinity : NEGLIGIBLE;
    for (const { rows, starts, indices, logs } of parts) {
      for (let i = 0; i < rows; i++) {
        const [start, end] = [starts[i], starts[i + 1]];
        const size = (at: number): number => logs[at] + orders[indices[at]];
        let [top, sum, count] = [-Infinity, 0, 0];
        for (let at = start; at < end; at++) top = Math.max(top, size(at));
        for (let at = start; at < end; at++) {
          if (!(size(at) >= top - reach)) continue;
          sum += size(at);
          count++;
        }
        for (let at = start; at < end && count > 1; at++) {
          if (!(size(at) >= top - reach)) continue;
          excess[indices[at]] += size(at) - sum / count;
          counts[indices[at]]++;
        }
      }
    }
    const steps = excess.map((sum, j) => sum / (counts[j] || 1));
    steps.forEach((step, j) => (orders[j] -= step));
    if (reach < Infinity && largestMagnitude(steps) < 0.01) break;
  }
  return orders.map(Math.exp);
}

/** Sizes that x may have, in multiples of the given units. */
export interface Lengths {
  /** The distance to the farthest bound that excludes the origin, or 0. */
  readonly forced: number;
  /** How far the objective alone would take x, or 0 if it has no curvature. */
  readonly pulled: number;
  /** The distances to the bounds that do not pass through the origin, nearest first. */
  readonly bounds: readonly number[];
}

export function lengthsOf({ P, q, A, b, equalities }: ConeProgram, units: Float64Array): Lengths {
  let forced = 0;
  const bounds: number[] = [];
  largestInRows(A, units).forEach((slope, i) => {
    if (slope === 0 || b[i] === 0) return;
    const distance = Math.abs(b[i]) / slope;
    if (b[i] < 0 || i < equalities) forced = Math.max(forced, distance);
    bounds.push(distance);
  });
  const curvature = largestMagnitude(times(largestInRows(P, units), units));
  const pulled = curvature > 0 ? largestMagnitude(times(q, units)) / curvature : 0;
  return { forced, pulled, bounds: bounds.sort((a, b) => a - b) };
}

/**
 * The program in the variables x / units, with each row and the objective divided by its largest
 * number. A row's bound counts among those, so a bound that is far away fades out.
 */
export function rescale({ P, q, A, b, equalities }: ConeProgram, units: Float64Array): Rescaled {
  const rowScales = largestInRows(A, units).map((a, i) => 1 / (Math.max(a, Math.abs(b[i])) || 1));
  const slopes = times(q, units);
  const curvatures = times(largestInRows(P, units), units);
  const cost = Math.max(largestMagnitude(slopes), largestMagnitude(curvatures)) || 1;
  return {
    P: scaled(
      P,
      units.map((unit) => unit / cost),
      units,
    ),
    q: slopes.map((slope) => slope / cost),
    A: scaled(A, rowScales, units),
    b: times(b, rowScales),
    equalities,
    restore: ({ x, y }) => ({
      x: times(x, units),
      y: y.map((dual, i) => dual * rowScales[i] * cost),
    }),
  };
}

function times(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, i) => value * b[i]);
}

function largestInRows(
  { rows, starts, indices, values }: SparseMatrix,
  units: Float64Array,
): Float64Array {
  const entries = values.map((value, at) => value * units[indices[at]]);
  return Float64Array.from({ length: rows }, (_, i) =>
    largestMagnitude(entries.subarray(starts[i], starts[i + 1])),
  );
}

function scaled(matrix: SparseMatrix, byRow: Float64Array, byColumn: Float64Array): SparseMatrix {
  const { rows, cols, starts, indices } = matrix;
  const values = matrix.values.map((value, at) => value * byColumn[indices[at]]);
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) values[at] *= byRow[i];
  }
  return new SparseMatrix({ rows, cols, starts, indices, values });
}
