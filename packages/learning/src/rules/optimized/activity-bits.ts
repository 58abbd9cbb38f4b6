import type { Placement } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";

/** Hᵀ (p × N), 32 neurons to a word. */
export class ActivityBits {
  readonly #count: number;
  readonly #words: number;
  readonly #bits: Int32Array;

  constructor({ active, polytope }: Pick<Placement, "active" | "polytope">) {
    const words = Math.ceil(polytope.encoders.rows / 32);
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

function sharedBits(bits: Int32Array, a: number, b: number, words: number): number {
  let shared = 0;
  for (let k = 0; k < words; k++) {
    // Sums of 2 bits, then of 4, then of 8; the product adds up the four bytes.
    let sums = bits[a + k] & bits[b + k];
    sums = (sums - ((sums >>> 1) & 0x55555555)) | 0;
    sums = (sums & 0x33333333) + ((sums >>> 2) & 0x33333333);
    shared += Math.imul((sums + (sums >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return shared;
}
