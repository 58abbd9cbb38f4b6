import type { Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { labels, pixels } from "../generated/mnist-digits.js";
import { unpackDigits } from "./unpack-digits.js";

/** Images of handwritten digits, with the digit that each one shows. */
export interface LabeledDigits {
  /** One 28×28 image per row: +1 for ink, −1 for background. */
  patterns: Matrix;
  /** The digit in each row, as MNIST labels it. */
  labels: number[];
}

/** The first `count` MNIST test images, up to 500. */
export function mnistDigits(count: number): LabeledDigits {
  checkNumber("count", count, { min: 1, max: labels.length, integer: true });
  return {
    patterns: unpackDigits(pixels, count),
    labels: Array.from(labels.slice(0, count), Number),
  };
}
