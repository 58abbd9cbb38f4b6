import { checkNumber, checkVector } from "../checks.js";
import { hessenbergRealParts } from "./hessenberg-real-parts.js";
import { Matrix } from "../matrices/matrix.js";
import { createRandom } from "../random.js";
import { addScaled, dot, norm } from "../matrices/vector.js";

/** The sizes of the Krylov space at which the estimate is compared with the one before. */
const CHECKPOINTS = [20, 30, 42, 56, 74, 96, 124, 160];
/** Steps cost more in a large matrix, and a few suffice if its eigenvalues lie in tight clusters. */
const LARGE = { size: 4096, checkpoints: [8, 12, ...CHECKPOINTS] };

/**
 * The largest real part among the eigenvalues of a square matrix, by Arnoldi's method from a fixed
 * start. Exact up to size 30. Above that, good to about three digits of the spectral radius.
 * @param apply - Returns A x.
 * @param size - The number of rows of A.
 */
export function largestRealEigenvalue(
  apply: (x: Float64Array) => Float64Array,
  size: number,
): number {
  checkNumber("size", size, { min: 1, integer: true });
  const random = createRandom(0, "arnoldi");
  const basis: Float64Array[] = [];
  const hessenbergColumns: Float64Array[] = [];
  let next: Float64Array = Float64Array.from({ length: size }, () => random.normal());
  let length = norm(next);
  let longestImage = 0;
  let estimate = NaN;
  for (const checkpoint of size > LARGE.size ? LARGE.checkpoints : CHECKPOINTS) {
    while (basis.length < checkpoint) {
      const unit = new Float64Array(size);
      addScaled(unit, 1 / length, next);
      basis.push(unit);
      next = checkVector("apply(x)", apply(unit.slice()), size);
      longestImage = Math.max(longestImage, norm(next));
      const projections = orthogonalize(next, basis);
      length = norm(next);
      hessenbergColumns.push(Float64Array.of(...projections, length));
      // An invariant space grown from a random start holds every distinct eigenvalue.
      const isInvariant = basis.length === size || length <= 1e-11 * longestImage;
      if (isInvariant) return largestRitzValue(hessenbergColumns);
    }
    const previous = estimate;
    estimate = largestRitzValue(hessenbergColumns);
    if (Math.abs(estimate - previous) <= 2e-4 * longestImage) break;
  }
  return estimate;
}

/** Takes the basis out of `vector` and returns how much of each. One pass loses orthogonality. */
function orthogonalize(vector: Float64Array, basis: readonly Float64Array[]): Float64Array {
  const projections = new Float64Array(basis.length);
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < basis.length; i++) {
      const projection = dot(basis[i], vector);
      addScaled(vector, -projection, basis[i]);
      projections[i] += projection;
    }
  }
  return projections;
}

function largestRitzValue(columns: readonly Float64Array[]): number {
  const size = columns.length;
  const hessenberg = Matrix.generate(size, size, (i, j) => (i <= j + 1 ? columns[j][i] : 0));
  return Math.max(...hessenbergRealParts(hessenberg));
}
