import { cholesky } from "../solvers/cholesky.js";
import { InputError } from "../input-error.js";
import { gram } from "../matrices/multiply.js";
import { SparseMatrix } from "../matrices/sparse-matrix.js";
import { largestMagnitude } from "../matrices/vector.js";

/** A larger P is not factored, since that could cost more than the solve. */
const MAX_FACTORED = 2000;

/** Returns the symmetric P if it is positive semidefinite. A solver would call a saddle solved. */
export function checkConvex(P: SparseMatrix): SparseMatrix {
  if (isConvex(withUnitDiagonal(P))) return P;
  throw new InputError("P must be positive semidefinite, but has a negative eigenvalue.");
}

/** Keeps a large variable from hiding a small one's saddle. A diagonal near rounding stays small. */
function withUnitDiagonal(P: SparseMatrix): SparseMatrix {
  const floor = 1e-7 * largestMagnitude(P.values) || 1;
  const roots = Array.from({ length: P.rows }, (_, i) =>
    Math.sqrt(Math.max(floor, P.entries(i).find(([j]) => j === i)?.[1] ?? 0)),
  );
  return SparseMatrix.generate(P.rows, P.cols, (i) =>
    P.entries(i).map(([j, value]) => [j, value / roots[i] / roots[j]]),
  );
}

function isConvex(P: SparseMatrix): boolean {
  const tolerance = 1e-8 * largestMagnitude(P.values);
  let isDominant = true;
  for (let i = 0; i < P.rows; i++) {
    let [diagonal, others] = [0, 0];
    for (const [j, value] of P.entries(i)) {
      if (j === i) diagonal = value;
      else others += Math.abs(value);
    }
    if (diagonal < -tolerance) return false;
    isDominant &&= diagonal >= others;
  }
  if (isDominant || P.rows > MAX_FACTORED) return true;
  const dense = P.toDense();
  const factor = cholesky(dense);
  if (factor.rank === P.rows) return true;
  // The pivots stop at what is left of P: nothing if it is semidefinite.
  const rebuilt = gram(factor.forward(dense).transpose());
  return rebuilt.data.every((value, at) => Math.abs(value - dense.data[at]) <= tolerance);
}
