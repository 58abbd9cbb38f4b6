import type { Matrix } from "@spikehedron/linalg";
import { pixels } from "../generated/demo-digits.js";
import { unpackDigits } from "./unpack-digits.js";

/**
 * The first MNIST test image of each digit: a 10×784 matrix whose row d is the digit d, 28×28
 * pixels row by row, with +1 for ink and −1 for background.
 */
export function demoDigits(): Matrix {
  return unpackDigits(pixels, 10);
}
