import {
  dot,
  InputError,
  Matrix,
  multiplyTransposed,
  norm,
  type MatrixLike,
} from "@spikehedron/linalg";
import { checkValues } from "../check-values.js";

/** Rounding can carry a cosine just past ±1. */
function cosine(product: number, lengths: number): number {
  return lengths === 0 ? 0 : Math.max(-1, Math.min(1, product / lengths));
}

/**
 * The cosine of the angle between `a` and `b`: 1 if they point the same way, 0 if either is zero.
 * @example
 * ```ts
 * import { overlap } from "@spikehedron/metrics";
 *
 * console.log(overlap([1, 1, 1, 1], [1, 1, 1, -1])); // → 0.5
 * ```
 */
export function overlap(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const first = checkValues("a", a);
  const second = checkValues("b", b, a.length);
  return cosine(dot(first, second), Math.sqrt(dot(first, first) * dot(second, second)));
}

/**
 * The {@link overlap} of each sample with each pattern, as samples × patterns.
 * @param latents - One sample per row.
 * @param patterns - One pattern per row, in latent space.
 */
export function overlapTraces(latents: MatrixLike, patterns: MatrixLike): Matrix {
  const samples = Matrix.from(latents, "latents");
  const points = Matrix.from(patterns, "patterns");
  if (samples.rows === 0 || points.rows === 0) return new Matrix(samples.rows, points.rows);
  if (samples.cols !== points.cols) {
    throw new InputError(
      `The patterns must have ${samples.cols} entries, like the latents, but have ${points.cols}.`,
    );
  }
  const products = multiplyTransposed(samples, points).data;
  const [sampleLengths, pointLengths] = [samples, points].map((rows) => rows.toRows().map(norm));
  return Matrix.generate(samples.rows, points.rows, (i, j) =>
    cosine(products[i * points.rows + j], sampleLengths[i] * pointLengths[j]),
  );
}
