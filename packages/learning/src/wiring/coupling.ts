import {
  LowRankMatrix,
  multiply,
  type Matrix,
  type SparseData,
  type SparseMatrix,
} from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { asLowRank } from "../as-low-rank.js";
import { sparseProduct } from "./sparse-product.js";
import { strongestExcitation } from "./strongest-excitation.js";

/** W = E D, ready to take any reset and inhibition. */
export class Coupling {
  /** The diagonal of E D, which the reset replaces. */
  readonly selfConnections: Float64Array;
  readonly #encoders: SparseMatrix;
  readonly #decoders: LowRankMatrix;
  readonly #left: Matrix;
  readonly #lowRankDiagonal: Float64Array;
  /** The sparse part of W, and where each row keeps its diagonal entry. */
  readonly #sparse: SparseData & { readonly diagonal: Int32Array };

  /** From E and D. */
  constructor(encoders: SparseMatrix, decoders: LowRankMatrix) {
    this.#encoders = encoders;
    this.#decoders = decoders;
    this.#left = multiply(encoders, decoders.left);
    this.#lowRankDiagonal = diagonalOfProduct(this.#left, decoders.right);
    this.#sparse = sparseProduct(encoders, decoders.sparse);
    const { values, diagonal } = this.#sparse;
    this.selfConnections = this.#lowRankDiagonal.map((value, i) => value + values[diagonal[i]]);
  }

  /** W̃ = E D − α, with −γ − α on the diagonal. */
  weights(reset: number, inhibition: number): LowRankMatrix {
    checkNumber("reset", reset);
    const { rows, cols, starts, indices, diagonal } = this.#sparse;
    const values = this.#sparse.values.slice();
    for (let i = 0; i < rows; i++) values[diagonal[i]] = -reset - this.#lowRankDiagonal[i];
    const sparse = { rows, cols, starts, indices, values };
    const offset = -checkNumber("inhibition", inhibition);
    return new LowRankMatrix({ left: this.#left, right: this.#decoders.right, sparse, offset });
  }

  /** The largest weight between two different neurons, or 0 if none is positive. */
  strongestExcitation(): number {
    return strongestExcitation(this.#encoders, this.weights(0, 0));
  }
}

/** The diagonal of A B. */
function diagonalOfProduct({ rows, cols, data: a }: Matrix, { data: b }: Matrix): Float64Array {
  const diagonal = new Float64Array(rows);
  // Bands of B's rows stay in cache while it is read by columns.
  for (let top = 0; top < cols; top += 32) {
    const bottom = Math.min(top + 32, cols);
    for (let i = 0; i < rows; i++) {
      let sum = diagonal[i];
      for (let r = top; r < bottom; r++) sum += a[i * cols + r] * b[r * rows + i];
      diagonal[i] = sum;
    }
  }
  return diagonal;
}

/** W̃ = E D − α, with −γ − α on the diagonal, for a reset γ and an inhibition α. */
export function recurrentWeights(
  encoders: SparseMatrix,
  decoders: Matrix | LowRankMatrix,
  { reset, inhibition }: { readonly reset: number; readonly inhibition: number },
): LowRankMatrix {
  return new Coupling(encoders, asLowRank(decoders)).weights(reset, inhibition);
}
