import { checkNumber } from "../checks.js";
import { InputError } from "../input-error.js";
import { Matrix, type LinearMap, type MatrixLike } from "./matrix.js";
import { multiply } from "./multiply.js";
import type { SparseData } from "./sparse-data.js";
import { SparseMatrix } from "./sparse-matrix.js";
import { addScaled } from "./vector.js";

/** The parts of A = left · right + sparse + offset. */
export interface LowRankParts {
  /** rows × rank. */
  readonly left: MatrixLike;
  /** rank × cols. */
  readonly right: MatrixLike;
  /** Added to a few entries, such as the diagonal. None by default. */
  readonly sparse?: SparseData;
  /** Added to every entry. 0 by default. */
  readonly offset?: number;
}

/** A = left · right + sparse + offset, kept in its parts so that a large A takes little memory. */
export class LowRankMatrix implements LinearMap, LowRankParts {
  readonly rows: number;
  readonly cols: number;
  readonly left: Matrix;
  readonly right: Matrix;
  readonly sparse: SparseMatrix;
  readonly offset: number;

  /** Checks the parts, and wraps them without copying. */
  constructor({ left, right, sparse, offset = 0 }: LowRankParts) {
    this.left = Matrix.from(left, "left");
    this.right = Matrix.from(right, "right");
    this.rows = this.left.rows;
    this.cols = this.right.cols;
    this.sparse = SparseMatrix.from(
      sparse ?? SparseMatrix.generate(this.rows, this.cols, () => []),
    );
    this.offset = checkNumber("offset", offset);
    const sizesFit =
      this.left.cols === this.right.rows &&
      this.sparse.rows === this.rows &&
      this.sparse.cols === this.cols;
    if (!sizesFit) {
      const sizes = [this.left, this.right, this.sparse].map((part) => `${part.rows}×${part.cols}`);
      throw new InputError(
        `left, right and sparse must be m×r, r×n and m×n, but are ${sizes.join(", ")}.`,
      );
    }
  }

  apply(x: ArrayLike<number>): Float64Array {
    const product = this.left.apply(this.right.apply(x));
    addScaled(product, 1, this.sparse.apply(x));
    let sum = 0;
    for (let j = 0; j < x.length; j++) sum += x[j];
    return addToEach(product, this.offset * sum);
  }

  column(j: number): Float64Array {
    const column = this.left.apply(this.right.column(j));
    addScaled(column, 1, this.sparse.column(j));
    return addToEach(column, this.offset);
  }

  /** A dense copy of the given rows, in the given order. */
  selectRows(indices: ArrayLike<number>): Matrix {
    const selected = multiply(this.left.selectRows(indices), this.right);
    for (let i = 0; i < indices.length; i++) {
      const row = selected.row(i);
      for (const [j, value] of this.sparse.entries(indices[i])) row[j] += value;
      if (this.offset !== 0) addToEach(row, this.offset);
    }
    return selected;
  }

  toDense(): Matrix {
    return this.selectRows(Array.from({ length: this.rows }, (_, i) => i));
  }
}

function addToEach(values: Float64Array, amount: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] += amount;
  return values;
}
