import { checkLength, checkNumber, checkVector } from "../checks.js";
import { InputError } from "../input-error.js";
import { SparseMatrix } from "../matrices/sparse-matrix.js";
import { largestMagnitude } from "../matrices/vector.js";
import { checkConvex } from "./check-convex.js";
import type { QuadraticProgram } from "./quadratic-program.js";

/** A program whose sizes agree, with P whole and symmetric. */
export interface CheckedProgram extends QuadraticProgram {
  readonly P: SparseMatrix;
  readonly q: Float64Array;
  readonly A: SparseMatrix;
  readonly l: Float64Array;
  readonly u: Float64Array;
}

/** Checks a program and brings it into one storage. */
export function checkProgram({ P, q, A, l, u }: QuadraticProgram): CheckedProgram {
  checkLength("q", q);
  const size = checkNumber("The length of q", q.length, { min: 1, integer: true });
  const quadratic = SparseMatrix.from(P, "P");
  if (quadratic.rows !== size || quadratic.cols !== size) {
    throw new InputError(
      `P must be ${size}×${size}, to match q, but is ${quadratic.rows}×${quadratic.cols}.`,
    );
  }
  const constraints = SparseMatrix.from(A, "A");
  const { rows, cols } = constraints;
  if (rows > 0 && cols !== size) {
    throw new InputError(`A must have ${size} columns, to match q, but has ${cols}.`);
  }
  return {
    P: checkConvex(wholeSymmetric(quadratic)),
    q: checkVector("q", q, size),
    A: rows > 0 ? constraints : SparseMatrix.generate(0, size, () => []),
    l: checkBounds("l", l, rows, -Infinity),
    u: checkBounds("u", u, rows, Infinity),
  };
}

function checkBounds(
  name: string,
  bounds: ArrayLike<number>,
  count: number,
  none: number,
): Float64Array {
  checkLength(name, bounds, count);
  return Float64Array.from(bounds, (bound, i) =>
    bound === none ? bound : checkNumber(`${name}[${i}], unless it is ${none},`, bound),
  );
}

function wholeSymmetric(given: SparseMatrix): SparseMatrix {
  const { rows, starts, indices } = given;
  const transposed = given.transpose();
  const isUpper = starts.every(
    (start, i) => i === rows || start === starts[i + 1] || indices[start] >= i,
  );
  const whole = SparseMatrix.generate(rows, rows, (i) => [
    ...transposed.entries(i).filter(([j]) => j < i),
    ...given.entries(i).filter(([j]) => j >= i),
  ]);
  if (isUpper) return whole;
  const asymmetry = SparseMatrix.generate(rows, rows, (i) => [
    ...whole.entries(i),
    ...given.entries(i).map(([j, value]) => [j, -value] as const),
  ]);
  if (largestMagnitude(asymmetry.values) > 1e-9 * largestMagnitude(given.values)) {
    throw new InputError("P must be symmetric, or hold only its upper triangle.");
  }
  return whole;
}
