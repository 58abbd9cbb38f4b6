import type { Block, Placement } from "@spikehedron/geometry";
import {
  addScaled,
  cholesky,
  dot,
  gram,
  LowRankMatrix,
  Matrix,
  multiply,
  SparseMatrix,
} from "@spikehedron/linalg";
import { activityOf } from "../../activity.js";
import { overlapsOf } from "./overlaps.js";

/** The closed form of the optimized rule. */
export interface LeastNorm {
  readonly decoders: LowRankMatrix;
  /** False when D H = X cannot be met without self-connections. */
  readonly isFreeOfSelf: boolean;
}

/**
 * The least-norm D with D H = X and E_j · D_j = 0 for each neuron j:
 *
 *     D = X H⁺ + Eᵀ diag(λ) Π,    Π = I − H H⁺,    (E Eᵀ ∘ Π) λ = −diag(E X H⁺)
 *
 * With HᵀH = L Lᵀ, Q = H L⁻ᵀ and Y = X L⁻ᵀ, this is D = (Y − Eᵀ diag(λ) Q) Qᵀ + Eᵀ diag(λ): rank p
 * plus a matrix as sparse as E. The system for λ splits over the polytope's blocks. On the cube
 * each is 2 × 2, the Woodbury correction for leaving out a row's own two neurons.
 *
 * @param ridge - Added to HᵀH, relative to its diagonal, to make D H = X a least-squares fit.
 */
export function leastNorm(placement: Placement, ridge = 0): LeastNorm {
  const activity = activityOf(placement);
  const overlaps = overlapsOf(placement);
  for (let i = 0; i < overlaps.rows; i++) overlaps.set(i, i, overlaps.get(i, i) * (1 + ridge));
  const factor = cholesky(overlaps);
  const right = factor.forward(activity);
  const basis = right.transpose();
  const left = factor.forward(placement.points).transpose();

  const { encoders } = placement.polytope;
  const multipliers = new Float64Array(encoders.rows);
  const encoded = multiply(encoders, left);
  let isFreeOfSelf = true;
  for (const block of placement.blocks) {
    const { faces } = block;
    const excess = Matrix.generate(
      faces.length,
      1,
      (j) => -dot(encoded.row(faces[j]), basis.row(faces[j])),
    );
    const { solution, isExact } = solveMultipliers(block, basis.selectRows(faces), excess);
    faces.forEach((face, j) => (multipliers[face] = solution[j]));
    isFreeOfSelf &&= isExact;
  }
  const byDimension = encoders.transpose();
  const sparse = SparseMatrix.generate(left.rows, right.cols, (k) =>
    byDimension.entries(k).map(([face, encoder]) => [face, encoder * multipliers[face]]),
  );
  addScaled(left.data, -1, multiply(sparse, basis).data);
  return { decoders: new LowRankMatrix({ left, right, sparse }), isFreeOfSelf };
}

/** λ for one block, from its rows of Q and of −diag(E X H⁺). */
function solveMultipliers(
  { faces: { length: size }, encoders }: Block,
  basis: Matrix,
  excess: Matrix,
): { solution: Float64Array; isExact: boolean } {
  const [angles, projector] = [gram(encoders).data, gram(basis).data];
  const system = (nudge: number): Matrix =>
    Matrix.generate(
      size,
      size,
      (i, j) => angles[i * size + j] * ((i === j ? 1 + nudge : 0) - projector[i * size + j]),
    );
  // The nudge keeps rounding errors from passing for a solution where Π vanishes.
  const factor = cholesky(system(1e-12));
  const solution = factor.backward(factor.forward(excess)).data;
  const reached = system(0).apply(solution);
  return {
    solution,
    isExact: reached.every((value, j) => Math.abs(value - excess.data[j]) < 1e-3),
  };
}
