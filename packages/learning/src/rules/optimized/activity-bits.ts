import type { Placement } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";
import { gramOfBits } from "@spikehedron/linalg/internal";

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

  /** 1 if the neuron is active in the pattern, else 0. */
  get(pattern: number, neuron: number): number {
    return (this.#bits[pattern * this.#words + (neuron >> 5)] >> (neuron & 31)) & 1;
  }

  /** The columns of these neurons, as numbers. */
  columns(neurons: readonly number[]): Matrix {
    const [count, width] = [this.#count, neurons.length];
    const data = new Float64Array(count * width);
    for (let pattern = 0; pattern < count; pattern++) {
      for (let j = 0; j < width; j++) data[pattern * width + j] = this.get(pattern, neurons[j]);
    }
    return new Matrix(count, width, data);
  }

  /** HᵀH (p × p): the active neurons that two patterns share. */
  overlaps(): Matrix {
    return gramOfBits(new Matrix(this.#count, this.#words, new Float64Array(this.#bits)));
  }
}
