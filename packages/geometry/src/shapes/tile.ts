import { cholesky, gram, InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { unboundedDimensions } from "../polytopes/closure.js";
import {
  activeFaces,
  createPolytope,
  multiplyPolytopes,
  type HalfSpaces,
} from "../polytopes/polytope.js";
import type { Shape } from "../shape.js";
import { vertices } from "../polytopes/vertices.js";

/** One small polytope, whose corners are the symbols of an alphabet. */
export interface Cell extends HalfSpaces {
  /** The name of the shape. */
  readonly name: string;
  /** The corners that stand for symbols, one per row. All of the {@link vertices} by default. */
  readonly corners?: MatrixLike;
  /** The symbol of each corner. 0, 1, 2, … by default. */
  readonly symbols?: readonly number[];
}

/** A shape with one copy of a cell for each entry of a pattern. */
export function tile(cell: Cell): Shape {
  const factor = createPolytope(cell);
  const isClosed = unboundedDimensions(factor).length === 0;
  const points = cell.corners ? Matrix.from(cell.corners, "corners") : vertices(factor);
  if (points.rows < 2 && !isClosed) {
    throw new InputError(
      `The cell of ${cell.name} is unbounded. Add faces that close it on every side.`,
      { code: "unbounded" },
    );
  }
  const alphabet = { points, symbols: cell.symbols ?? points.toRows().map((_, i) => i) };
  const activity = new Matrix(points.rows, factor.encoders.rows);
  points.toRows().forEach((corner, i) => {
    for (const face of activeFaces(factor, corner)) activity.set(i, face, 1);
  });
  const { rank } = cholesky(gram(activity));
  return {
    name: cell.name,
    neuronsPerEntry: factor.encoders.rows,
    alphabets: (length) => Array.from({ length }, () => alphabet),
    faces: (_points, { length }) => multiplyPolytopes(Array.from({ length }, () => factor)),
    // The rank of H: each cell adds its own, less the constant that all of them share.
    // An open cell states none, so that the shape is blamed and not the number of patterns.
    capacity: isClosed ? (length) => length * (rank - 1) + 1 : undefined,
  };
}
