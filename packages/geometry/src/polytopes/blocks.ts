import { Matrix, type SparseMatrix } from "@spikehedron/linalg";
import type { Polytope } from "./polytope.js";

/** One factor of a polytope that is a product: faces that bound these dimensions and no others. */
export interface Block {
  /** The faces, rising. */
  readonly faces: readonly number[];
  /** The latent dimensions, rising. */
  readonly dimensions: readonly number[];
  /** E[faces, dimensions]. Equal blocks in a row share one matrix. */
  readonly encoders: Matrix;
}

/**
 * All the blocks in flat lists, since an object for each would slow every garbage collection.
 * The faces of block b lie from `faceStarts[b]` up to `faceStarts[b + 1]`, and its dimensions likewise.
 */
interface Partition {
  readonly faces: Int32Array;
  readonly faceStarts: Int32Array;
  readonly dimensions: Int32Array;
  readonly dimensionStarts: Int32Array;
  readonly encoders: readonly Matrix[];
}

const known = new WeakMap<Polytope, Partition>();

/** The smallest factors of a polytope in turn, found once. The cube has one for each dimension. */
export function* blocksOf(polytope: Polytope): Generator<Block, void, void> {
  const partition = known.get(polytope) ?? findBlocks(polytope);
  known.set(polytope, partition);
  const { faces, faceStarts, dimensions, dimensionStarts, encoders } = partition;
  for (let b = 0; b < encoders.length; b++) {
    yield {
      faces: listOf(faces, faceStarts[b], faceStarts[b + 1]),
      dimensions: listOf(dimensions, dimensionStarts[b], dimensionStarts[b + 1]),
      encoders: encoders[b],
    };
  }
}

function listOf(values: Int32Array, start: number, end: number): number[] {
  const list = new Array<number>(end - start);
  for (let at = start; at < end; at++) list[at - start] = values[at];
  return list;
}

function findBlocks({ encoders }: Polytope): Partition {
  const byDimension = encoders.transpose();
  const [faces, dimensions] = [new Queue(encoders.rows), new Queue(encoders.cols)];
  const faceStarts = new Int32Array(encoders.cols + 1);
  const dimensionStarts = new Int32Array(encoders.cols + 1);
  const positions = new Int32Array(encoders.cols);
  const matrices: Matrix[] = [];
  let local = new Matrix(0, 0);
  for (let first = 0; first < encoders.cols; first++) {
    const [firstFace, firstDimension] = [faces.length, dimensions.length];
    dimensions.add(first);
    if (dimensions.length === firstDimension) continue;
    // The queues grow while they are walked: a breadth-first search through shared faces.
    for (let k = firstDimension, i = firstFace; k < dimensions.length; k++) {
      faces.addColumns(byDimension, dimensions.items[k]);
      while (i < faces.length) dimensions.addColumns(encoders, faces.items[i++]);
    }
    const block = {
      faces: faces.sortFrom(firstFace),
      dimensions: dimensions.sortFrom(firstDimension),
      encoders: local,
    };
    block.dimensions.forEach((dimension, k) => (positions[dimension] = k));
    matrices.push((local = restrict(encoders, block, positions)));
    faceStarts[matrices.length] = faces.length;
    dimensionStarts[matrices.length] = dimensions.length;
  }
  return {
    faces: faces.items,
    faceStarts,
    dimensions: dimensions.items,
    dimensionStarts,
    encoders: matrices,
  };
}

/** Indices below a size, each at most once. */
class Queue {
  length = 0;
  readonly items: Int32Array;
  readonly #seen: Uint8Array;

  constructor(size: number) {
    this.items = new Int32Array(size);
    this.#seen = new Uint8Array(size);
  }

  add(index: number): void {
    if (!this.#seen[index]) this.items[this.length++] = index;
    this.#seen[index] = 1;
  }

  /** Adds the columns of a row's entries. */
  addColumns({ starts, indices }: SparseMatrix, row: number): void {
    for (let at = starts[row]; at < starts[row + 1]; at++) this.add(indices[at]);
  }

  /** Sorts the items from `start` on, and returns them. Most are in order already. */
  sortFrom(start: number): number[] {
    const { items, length } = this;
    let at = start + 1;
    while (at < length && items[at - 1] < items[at]) at++;
    if (at < length) items.subarray(start, length).sort();
    return listOf(items, start, length);
  }
}

/** E[faces, dimensions]. If that equals the matrix that the block holds, it is that matrix. */
function restrict(
  { starts, indices, values }: SparseMatrix,
  { faces, dimensions, encoders: candidate }: Block,
  positions: Int32Array,
): Matrix {
  const [rows, cols] = [faces.length, dimensions.length];
  const data = new Float64Array(rows * cols);
  for (let i = 0; i < rows; i++) {
    for (let at = starts[faces[i]]; at < starts[faces[i] + 1]; at++) {
      data[i * cols + positions[indices[at]]] = values[at];
    }
  }
  let isSame = candidate.rows === rows && candidate.cols === cols;
  for (let at = 0; isSame && at < data.length; at++) isSame = data[at] === candidate.data[at];
  return isSame ? candidate : new Matrix(rows, cols, data);
}
