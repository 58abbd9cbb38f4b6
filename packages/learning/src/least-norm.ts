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
import { activityOf } from "./activity.js";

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
  const overlaps = gram(activity);
  for (let i = 0; i < overlaps.rows; i++) overlaps.set(i, i, overlaps.get(i, i) * (1 + ridge));
  const factor = cholesky(overlaps);
  const right = factor.forward(activity);
  const basis = right.transpose();
  const left = factor.forward(placement.points).transpose();

  const sparseRows: [number, number][][] = [];
  let isFreeOfSelf = true;
  for (const block of placement.blocks) {
    const { faces, dimensions, encoders } = block;
    const ownBasis = basis.selectRows(faces);
    const { multipliers, isExact } = solveMultipliers(block, ownBasis, left);
    isFreeOfSelf &&= isExact;
    const correction = Matrix.generate(
      dimensions.length,
      faces.length,
      (k, j) => encoders.get(j, k) * multipliers[j],
    );
    const projected = multiply(correction, ownBasis);
    dimensions.forEach((dimension, k) => {
      addScaled(left.row(dimension), -1, projected.row(k));
      sparseRows[dimension] = faces.map((face, j) => [face, correction.get(k, j)]);
    });
  }
  const sparse = SparseMatrix.generate(left.rows, right.cols, (k) => sparseRows[k]);
  return { decoders: new LowRankMatrix({ left, right, sparse }), isFreeOfSelf };
}

/** λ for one block, from its rows of Q and from Y. */
function solveMultipliers(
  { faces, dimensions, encoders }: Block,
  basis: Matrix,
  targets: Matrix,
): { multipliers: Float64Array; isExact: boolean } {
  const size = faces.length;
  const [angles, projector] = [gram(encoders), gram(basis)];
  const encoded = multiply(encoders, targets.selectRows(dimensions));
  const excess = Matrix.generate(size, 1, (j) => -dot(encoded.row(j), basis.row(j)));
  const system = (nudge: number): Matrix =>
    Matrix.generate(
      size,
      size,
      (i, j) => angles.get(i, j) * ((i === j ? 1 + nudge : 0) - projector.get(i, j)),
    );
  // The nudge keeps rounding errors from passing for a solution where Π vanishes.
  const factor = cholesky(system(1e-12));
  const multipliers = factor.backward(factor.forward(excess)).data;
  const reached = system(0).apply(multipliers);
  return {
    multipliers,
    isExact: reached.every((value, j) => Math.abs(value - excess.data[j]) < 1e-3),
  };
}
