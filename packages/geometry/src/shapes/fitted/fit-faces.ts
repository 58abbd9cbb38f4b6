import { addScaled, gram, Matrix, solveNonnegative, type Random } from "@spikehedron/linalg";
import type { OnProgress } from "../../progress.js";

/** The length of a face's random tilt, beside that of ξ / K. */
const TILT = 0.9;

/**
 * Face i is the E_i nearest to a random tilt t_i, with E_i · ξ = 1 on its own patterns and at most
 * 1 − margin on the others. Its dual needs only the Gram matrix G = XᵀX, which all faces share:
 *
 *     min ½ λᵀ G λ + λᵀ (b − Xᵀ t_i),    λ ≥ 0 on the others,    E_i = t_i − X λ
 *
 * where b holds the bounds. Without the tilt, a face is nearly the sum of its own patterns, and
 * only very large decoders can then keep its neuron from exciting itself.
 *
 * @param owned - For each face, its own patterns. A face with none stays 0.
 * @returns E, or undefined if some face has no solution.
 */
export function fitFaces(
  points: Matrix,
  owned: readonly (readonly number[])[],
  margin: number,
  random: Pick<Random, "normal">,
  onProgress?: OnProgress,
): Matrix | undefined {
  const products = gram(points);
  const encoders = new Matrix(owned.length, points.cols);
  for (const [face, own] of owned.entries()) {
    onProgress?.({ step: "fitting the faces", done: face, total: owned.length });
    if (own.length === 0) continue;
    const encoder = encoders.row(face);
    encoder.set(encoder.map(() => (TILT * random.normal()) / points.cols));
    const bounds = new Float64Array(points.rows).fill(1 - margin);
    for (const pattern of own) bounds[pattern] = 1;
    addScaled(bounds, -1, points.apply(encoder));
    const { x, status } = solveNonnegative(products, bounds, { free: own });
    if (status !== "solved") return undefined;
    x.forEach((weight, pattern) => weight && addScaled(encoder, -weight, points.row(pattern)));
  }
  return encoders;
}
