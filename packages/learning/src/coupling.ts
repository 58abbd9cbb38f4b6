import {
  dot,
  LowRankMatrix,
  Matrix,
  multiply,
  SparseMatrix,
  type LowRankParts,
} from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { asLowRank } from "./as-low-rank.js";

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
  readonly #offDiagonal: [number, number][][] = [];

  /** From E and D. */
  constructor(encoders: SparseMatrix, decoders: LowRankMatrix) {
    this.#encoders = encoders;
    this.#decoders = decoders;
    this.#left = multiply(encoders, decoders.left);
    const byNeuron = decoders.right.transpose();
    this.#lowRankDiagonal = Float64Array.from(this.#left.toRows(), (row, i) =>
      dot(row, byNeuron.row(i)),
    );
    this.selfConnections = this.#lowRankDiagonal.slice();
    for (let i = 0; i < encoders.rows; i++) {
      const row: [number, number][] = [];
      for (const [k, encoder] of encoders.entries(i)) {
        for (const [j, decoder] of decoders.sparse.entries(k)) {
          if (j === i) this.selfConnections[i] += encoder * decoder;
          else row.push([j, encoder * decoder]);
        }
      }
      this.#offDiagonal.push(row);
    }
  }

  /** W̃ = E D − α, with −γ − α on the diagonal. */
  weights(reset: number, inhibition: number): LowRankMatrix {
    checkNumber("reset", reset);
    const size = this.#left.rows;
    const sparse = SparseMatrix.generate(size, size, (i) => [
      ...this.#offDiagonal[i],
      [i, -reset - this.#lowRankDiagonal[i]],
    ]);
    const offset = -checkNumber("inhibition", inhibition);
    return new LowRankMatrix({ left: this.#left, right: this.#decoders.right, sparse, offset });
  }

  /** The largest weight between two different neurons, or 0 if none is positive. */
  strongestExcitation(): number {
    const size = this.#left.rows;
    const bySender = new LowRankMatrix(transposed(this.#decoders));
    let strongest = 0;
    for (const senders of chunks(size, size)) {
      const weights = multiply(this.#encoders, bySender.selectRows(senders).transpose());
      senders.forEach((sender, column) => weights.set(sender, column, 0));
      const { data } = weights;
      for (let at = 0; at < data.length; at++) if (data[at] > strongest) strongest = data[at];
    }
    return strongest;
  }
}

/** Splits 0 … count − 1 into runs, each small enough to hold densely at this width. */
export function* chunks(count: number, width: number): Generator<number[]> {
  const step = Math.max(64, Math.floor(CHUNK_ENTRIES / width));
  for (let start = 0; start < count; start += step) {
    yield Array.from({ length: Math.min(step, count - start) }, (_, i) => start + i);
  }
}

function transposed({ left, right, sparse }: LowRankMatrix): LowRankParts {
  return { left: right.transpose(), right: left.transpose(), sparse: sparse.transpose() };
}

/** W̃ = E D − α, with −γ − α on the diagonal, for a reset γ and an inhibition α. */
export function recurrentWeights(
  encoders: SparseMatrix,
  decoders: Matrix | LowRankMatrix,
  { reset, inhibition }: { readonly reset: number; readonly inhibition: number },
): LowRankMatrix {
  return new Coupling(encoders, asLowRank(decoders)).weights(reset, inhibition);
}
