// The three forms in which the kernel takes weights: factors, links and columns.
import { Matrix, type LowRankMatrix, type SparseMatrix } from "@spikehedron/linalg";
import type { Tiling } from "./tiling.js";
import { COLUMN_BYTES, TILE } from "./wasm.js";

/** A column is kept in full once this share of it is not 0, since vectors add it that much faster. */
const FULL_SHARE = 1 / 6;
/** A full column starts and ends at a multiple of this. */
const ALIGNMENT = 16;

/** Writes the factors of several projections side by side, as if they were those of one. */
export function writeFactors(
  factors: readonly LowRankMatrix[],
  { height, places }: Tiling,
  to: {
    left: Float32Array;
    right: Float32Array;
    rank: number;
    width: number;
    sharesRight: boolean;
  },
): void {
  const columns = to.sharesRight ? new Int32Array(height).map((_, j) => j) : places;
  let first = 0;
  for (const { left, right } of factors) {
    writeLeft(left, height, to.left.subarray(first * TILE), to.rank);
    writeRight(right, columns, to.right.subarray(first), to.width);
    first += left.cols;
  }
}

function writeLeft({ cols, data }: Matrix, height: number, to: Float32Array, rank: number): void {
  for (let row = 0; row < height; row++) {
    const start = (row - (row % TILE)) * rank + (row % TILE);
    for (let k = 0; k < cols; k++) to[start + k * TILE] = data[row * cols + k];
  }
}

function writeRight(
  { rows, cols, data }: Matrix,
  places: Int32Array,
  to: Float32Array,
  width: number,
): void {
  for (let j = 0; j < places.length; j++) {
    const start = places[j] * width;
    for (let k = 0; k < rows; k++) to[start + k] = data[k * cols + j];
  }
}

/** Whether no neuron has more than two senders, so that it can look their spikes up itself. */
export function fitsLinks(weights: Matrix | SparseMatrix): weights is SparseMatrix {
  if (weights instanceof Matrix) return false;
  const { rows, starts } = weights;
  for (let i = 0; i < rows; i++) if (starts[i + 1] - starts[i] > 2) return false;
  return true;
}

/** Writes `linkWeights` and `linkSenders` of assembly/clocked/layout.ts. */
export function writeLinks(
  { rows, starts, indices, values }: SparseMatrix,
  scale: number,
  { places, size }: Tiling,
  to: { weights: Float32Array; senders: Uint32Array },
): void {
  const { weights, senders } = to;
  for (let i = 0; i < rows; i++) {
    let link = 2 * places[i] - (places[i] % 8);
    for (let at = starts[i]; at < starts[i + 1]; at++, link += 8) {
      weights[link] = scale * values[at];
      senders[link] = 4 * places[indices[at]];
    }
  }
  for (let link = 0; link < 2 * size; link += 8) {
    let inRow = 1;
    while (inRow < 8 && senders[link + inRow] === senders[link] + 4 * inRow) inRow++;
    if (inRow === 8) senders[link] += 1;
    // Eight links with no weight may as well read a row of senders.
    else if (isZero(weights, link, link + 8)) senders[link] = 1;
  }
}

function isZero(values: Float32Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (values[at] !== 0) return false;
  return true;
}

/** The weights from each neuron, either in full from the first receiver to the last, or as pairs. */
export class Columns {
  readonly bytes: number;
  readonly #weights: Matrix | SparseMatrix;
  readonly #tiling: Tiling;
  /** The first place of each full column, or −1. */
  readonly #firsts: Int32Array;
  /** The numbers that each column takes. */
  readonly #lengths: Int32Array;

  constructor(weights: Matrix | SparseMatrix, tiling: Tiling) {
    this.#weights = weights;
    this.#tiling = tiling;
    const counts = new Int32Array(weights.cols);
    const firsts = (this.#firsts = new Int32Array(weights.cols).fill(tiling.size));
    const lasts = new Int32Array(weights.cols);
    this.#forEachWeight((place, sender) => {
      counts[sender]++;
      firsts[sender] = Math.min(firsts[sender], place - (place % ALIGNMENT));
      lasts[sender] = Math.max(lasts[sender], place);
    });
    this.#lengths = counts.map((count, j) => {
      const span = ALIGNMENT * Math.ceil((lasts[j] + 1 - firsts[j]) / ALIGNMENT);
      if (count > 0 && count >= FULL_SHARE * span) return span;
      firsts[j] = -1;
      return 4 * Math.ceil(count / 2);
    });
    this.bytes = COLUMN_BYTES * tiling.size + 4 * this.#lengths.reduce((a, b) => a + b, 0);
  }

  /** Writes a list of `Column` at `address`, and the weights times `scale` after it. The memory must be 0. */
  write(buffer: ArrayBuffer, address: number, scale: number): void {
    const [words, floats] = [new Int32Array(buffer), new Float32Array(buffer)];
    const [firsts, { places, size }] = [this.#firsts, this.#tiling];
    const headers = address / 4;
    /** Where each column's next pair goes, or where its weight for place 0 would be. */
    const cursors = new Int32Array(firsts.length);
    for (let j = 0, start = headers + 3 * size; j < firsts.length; start += this.#lengths[j++]) {
      const header = headers + 3 * places[j];
      words[header] = 4 * start;
      words[header + 1] = 4 * (firsts[j] < 0 ? start : start + this.#lengths[j]);
      words[header + 2] = 4 * firsts[j];
      cursors[j] = start - Math.max(0, firsts[j]);
    }
    this.#forEachWeight((place, sender, weight) => {
      if (firsts[sender] >= 0) {
        floats[cursors[sender] + place] += scale * weight;
      } else {
        words[cursors[sender]++] = 4 * place;
        floats[cursors[sender]++] = scale * weight;
        words[headers + 3 * places[sender] + 1] += 8;
      }
    });
  }

  #forEachWeight(visit: (place: number, sender: number, weight: number) => void): void {
    const [weights, { places }] = [this.#weights, this.#tiling];
    for (let i = 0; i < weights.rows; i++) {
      if (weights instanceof Matrix) {
        const row = weights.row(i);
        for (let j = 0; j < row.length; j++) if (row[j] !== 0) visit(places[i], j, row[j]);
      } else {
        const { starts, indices, values } = weights;
        for (let at = starts[i]; at < starts[i + 1]; at++) {
          if (values[at] !== 0) visit(places[i], indices[at], values[at]);
        }
      }
    }
  }
}
