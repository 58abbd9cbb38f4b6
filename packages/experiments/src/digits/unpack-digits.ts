import { Matrix } from "@spikehedron/linalg";

const PIXELS = 28 * 28;

/** The first `count` images of base64 text that holds one bit per pixel, as rows of ±1. */
export function unpackDigits(base64: string, count: number): Matrix {
  const bytes = atob(base64);
  const digits = new Matrix(count, PIXELS);
  for (let bit = 0; bit < digits.data.length; bit++) {
    digits.data[bit] = bytes.charCodeAt(bit >> 3) & (0x80 >> (bit & 7)) ? 1 : -1;
  }
  return digits;
}
