import { Matrix, type MatrixLike } from "@spikehedron/linalg";
import { findFirstCopies } from "./first-copies.js";
import type { Problem } from "./problem.js";
import type { Shape } from "./shape.js";

/** The problem of more different patterns than the shape holds, if there are. It builds nothing. */
export function overCapacity(shape: Shape, patterns: MatrixLike): Problem[] {
  const matrix = Matrix.from(patterns, "patterns");
  const capacity = shape.capacity?.(matrix.cols) ?? Infinity;
  if (matrix.cols === 0 || matrix.rows <= capacity) return [];
  const count = new Set(findFirstCopies(matrix.toRows())).size;
  if (count <= capacity) return [];
  const message =
    `${count} different patterns are too many: with ${matrix.cols} entries each, the shape ` +
    `${shape.name} holds at most ${capacity}. That is an upper bound, and recall from noisy cues ` +
    `fails well below it. Store fewer, or use another shape.`;
  return [{ code: "over-capacity", message, patterns: [] }];
}
