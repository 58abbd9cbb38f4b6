import { dot, LowRankMatrix, Matrix, multiply, SparseMatrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { asLowRank } from "../as-low-rank.js";
import { strongestExcitation } from "./strongest-excitation.js";

/** The entries of D or W that are dense at one time, which bounds the memory in use. */
const CHUNK_ENTRIES = 2 ** 20;

/** W = E D, ready to take any reset and inhibition. */
export class Coupling {
  /** The diagonal of E D, which the reset replaces. */
  readonly selfConnections: Float64Array;
  readonly #encoders: SparseMatrix;
  readonly #decoders: LowRankMatrix;
  readonly #left: Matrix;
  readonly #lowRankDiagonal: Float64Array;
  /** The sparse part of W, with a placeholder on the diagonal. */
  readonly #sparse: SparseMatrix;

  /** From E and D. */
  constructor(encoders: SparseMatrix, decoders: LowRankMatrix) {
    this.#encoders = encoders;
    this.#decoders = decoders;
    this.#left = multiply(encoders, decoders.left);
    const byNeuron = decoders.right.transpose();
    this.#lowRankDiagonal = new Float64Array(encoders.rows);
    this.selfConnections = new Float64Array(encoders.rows);
    const rows: [number, number][][] = [];
    for (let i = 0; i < encoders.rows; i++) {
      this.selfConnections[i] = this.#lowRankDiagonal[i] = dot(this.#left.row(i), byNeuron.row(i));
      rows.push([[i, 1]]);
      for (const [k, encoder] of encoders.entries(i)) {
        for (const [j, decoder] of decoders.sparse.entries(k)) {
          if (j === i) this.selfConnections[i] += encoder * decoder;
          else rows[i].push([j, encoder * decoder]);
        }
      }
    }
    this.#sparse = SparseMatrix.generate(encoders.rows, encoders.rows, (i) => rows[i]);
  }

  /** W̃ = E D − α, with −γ − α on the diagonal. */
  weights(reset: number, inhibition: number): LowRankMatrix {
    checkNumber("reset", reset);
    const { rows, cols, starts, indices } = this.#sparse;
    const values = this.#sparse.values.slice();
    for (let i = 0; i < rows; i++) {
      values[indices.indexOf(i, starts[i])] = -reset - this.#lowRankDiagonal[i];
    }
    const sparse = { rows, cols, starts, indices, values };
    const offset = -checkNumber("inhibition", inhibition);
    return new LowRankMatrix({ left: this.#left, right: this.#decoders.right, sparse, offset });
  }

  /** The largest weight between two different neurons, or 0 if none is positive. */
  strongestExcitation(): number {
    return strongestExcitation(this.#encoders, this.weights(0, 0));
  }
}

/** Splits 0 … count − 1 into runs, each small enough to hold densely at this width. */
export function* chunks(count: number, width: number): Generator<number[]> {
  const step = Math.max(64, Math.floor(CHUNK_ENTRIES / width));
  for (let start = 0; start < count; start += step) {
    yield Array.from({ length: Math.min(step, count - start) }, (_, i) => start + i);
  }
}

/** W̃ = E D − α, with −γ − α on the diagonal, for a reset γ and an inhibition α. */
export function recurrentWeights(
  encoders: SparseMatrix,
  decoders: Matrix | LowRankMatrix,
  { reset, inhibition }: { readonly reset: number; readonly inhibition: number },
): LowRankMatrix {
  return new Coupling(encoders, asLowRank(decoders)).weights(reset, inhibition);
}
