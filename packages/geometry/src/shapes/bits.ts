import type { Alphabet } from "../shape.js";

const bit: Alphabet = { symbols: [-1, 1], points: [[-1], [1]] };

/** The alphabets of patterns of ±1, each entry its own latent coordinate. */
export function bits(length: number): Alphabet[] {
  return Array.from({ length }, () => bit);
}
