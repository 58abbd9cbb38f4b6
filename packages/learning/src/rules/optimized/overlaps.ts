import type { Placement } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";

/** HᵀH (p × p): the active neurons that two patterns share, counted 32 at a time. */
export function overlapsOf({ active, polytope }: Pick<Placement, "active" | "polytope">): Matrix {
  const count = active.length;
  const words = Math.ceil(polytope.encoders.rows / 32);
  const bits = new Int32Array(count * words);
  active.forEach((neurons, pattern) => {
    for (const neuron of neurons) bits[pattern * words + (neuron >> 5)] |= 1 << (neuron & 31);
  });
  const overlaps = new Matrix(count, count);
  const { data } = overlaps;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b <= a; b++) {
      data[a * count + b] = data[b * count + a] = sharedBits(bits, a * words, b * words, words);
    }
  }
  return overlaps;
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
