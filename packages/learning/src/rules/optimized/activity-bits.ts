import type { Placement } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";

/** Hᵀ (p × N), 32 neurons to a word, and a multiple of three words to a pattern. */
export class ActivityBits {
  readonly #count: number;
  readonly #words: number;
  readonly #bits: Int32Array;

  constructor({ active, polytope }: Pick<Placement, "active" | "polytope">) {
    const words = 3 * Math.ceil(polytope.encoders.rows / 96);
    const bits = new Int32Array(active.length * words);
    active.forEach((neurons, pattern) => {
      for (let at = 0; at < neurons.length; at++) {
        bits[pattern * words + (neurons[at] >> 5)] |= 1 << (neurons[at] & 31);
      }
    });
    [this.#count, this.#words, this.#bits] = [active.length, words, bits];
  }

  /** The columns of these neurons, as numbers. */
  columns(neurons: readonly number[]): Matrix {
    const [count, words, bits, width] = [this.#count, this.#words, this.#bits, neurons.length];
    const data = new Float64Array(count * width);
    for (let pattern = 0; pattern < count; pattern++) {
      for (let j = 0; j < width; j++) {
        data[pattern * width + j] =
          (bits[pattern * words + (neurons[j] >> 5)] >> (neurons[j] & 31)) & 1;
      }
    }
    return new Matrix(count, width, data);
  }

  /** HᵀH (p × p): the active neurons that two patterns share. */
  overlaps(): Matrix {
    const [count, words, bits] = [this.#count, this.#words, this.#bits];
    const data = new Float64Array(count * count);
    for (let a = 0; a < count; a++) {
      for (let b = 0; b <= a; b++) {
        data[a * count + b] = data[b * count + a] = sharedBits(bits, a * words, b * words, words);
      }
    }
    return new Matrix(count, count, data);
  }
}

/** Three words at a time go through a full adder, which leaves two to count (Harley and Seal). */
function sharedBits(bits: Int32Array, a: number, b: number, words: number): number {
  let shared = 0;
  for (let k = 0; k < words; k += 3) {
    const x = bits[a + k] & bits[b + k];
    const y = bits[a + k + 1] & bits[b + k + 1];
    const z = bits[a + k + 2] & bits[b + k + 2];
    const byByte = countByByte(x ^ y ^ z) + (countByByte((x & y) | ((x ^ y) & z)) << 1);
    // The product adds up the four bytes.
    shared = (shared + (Math.imul(byByte, 0x01010101) >>> 24)) | 0;
  }
  return shared;
}

/** Each byte's number of ones, in that byte: sums of 2 bits, then of 4, then of 8. */
function countByByte(word: number): number {
  const twos = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return (fours + (fours >>> 4)) & 0x0f0f0f0f;
}
