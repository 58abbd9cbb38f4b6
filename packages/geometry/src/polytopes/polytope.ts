import {
  InputError,
  type Matrix,
  SparseMatrix,
  type MatrixLike,
  type SparseData,
} from "@spikehedron/linalg";
import { applyToRows } from "@spikehedron/linalg/internal";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";

/** The half-spaces E y ≤ h, one for each neuron. */
export interface HalfSpaces {
  /** E, one face per row. */
  readonly encoders: MatrixLike | SparseData;
  /** h, above 0 so that the origin is inside. One number stands for all faces; 1 by default. */
  readonly thresholds?: ArrayLike<number> | number;
}

/** The set {y : E y ≤ h}. Each face is one neuron's threshold. */
export interface Polytope {
  /** E (N × K). */
  readonly encoders: SparseMatrix;
  /** h (N). */
  readonly thresholds: Float64Array;
}

/** How far from a face, relative to its threshold, a point still lies on it. */
export const TOLERANCE = 1e-5;

/**
 * Checks half-spaces and makes a polytope of them.
 * @example
 * ```ts
 * import { createPolytope, vertices } from "@spikehedron/geometry";
 *
 * const triangle = createPolytope({ encoders: [[1, 1], [-1, 1], [0, -1]] });
 * console.log(vertices(triangle).rows); // → 3
 * ```
 */
export function createPolytope(halfSpaces: HalfSpaces): Polytope {
  const encoders = SparseMatrix.from(halfSpaces.encoders, "encoders");
  if (encoders.rows === 0 || encoders.cols === 0) {
    throw new InputError("encoders is empty. Give one row for each face.");
  }
  const thresholds = checkVector("thresholds", halfSpaces.thresholds ?? 1, encoders.rows);
  for (let i = 0; i < thresholds.length; i++) {
    if (thresholds[i] <= 0) checkNumber(`thresholds[${i}]`, thresholds[i], { above: 0 });
  }
  return { encoders, thresholds };
}

/** h − E y: how far below its threshold each neuron is at the point y. */
export function slack({ encoders, thresholds }: Polytope, y: ArrayLike<number>): Float64Array {
  checkLength("The point", y, encoders.cols);
  return encoders.apply(y).map((value, i) => thresholds[i] - value);
}

/** How a point meets a polytope. */
export interface Contact {
  readonly faces: number[];
  readonly isInside: boolean;
}

/** For each row of `points`, the faces that it lies on, and whether it is within all the others. */
export function contacts({ encoders, thresholds }: Polytope, points: Matrix): Contact[] {
  const touched = new Int32Array(encoders.rows);
  return Array.from(applyToRows(encoders, points), (inputs) =>
    contactOf(inputs, thresholds, touched),
  );
}

/**
 * The contact of a point y, from E y.
 * @param touched - Room to work in.
 */
function contactOf(
  inputs: Float64Array,
  thresholds: Float64Array,
  touched = new Int32Array(inputs.length),
): Contact {
  let count = 0;
  let isInside = true;
  for (let i = 0; i < inputs.length; i++) {
    const gap = thresholds[i] - inputs[i];
    const tolerance = TOLERANCE * thresholds[i];
    if (gap < -tolerance) isInside = false;
    // Writing first and counting after saves a branch that cannot be predicted.
    touched[count] = i;
    count += +(Math.abs(gap) <= tolerance);
  }
  const faces = new Array<number>(count);
  for (let at = 0; at < count; at++) faces[at] = touched[at];
  return { faces, isInside };
}

/** The faces that the point y lies on: the neurons that are active there. */
export function activeFaces(polytope: Polytope, y: ArrayLike<number>): number[] {
  checkLength("The point", y, polytope.encoders.cols);
  return contactOf(polytope.encoders.apply(y), polytope.thresholds).faces;
}

/** The Cartesian product: each factor keeps its own faces and dimensions, in order. */
export function multiplyPolytopes(factors: readonly Polytope[]): Polytope {
  const rows: [number, number][][] = [];
  let dimensions = 0;
  for (const { encoders } of factors) {
    for (let i = 0; i < encoders.rows; i++) {
      rows.push(encoders.entries(i).map(([k, value]) => [dimensions + k, value]));
    }
    dimensions += encoders.cols;
  }
  return {
    encoders: SparseMatrix.generate(rows.length, dimensions, (i) => rows[i]),
    thresholds: Float64Array.from(factors.flatMap(({ thresholds }) => [...thresholds])),
  };
}
