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

/** More blocks than this are kept only while in use, since they slow every garbage collection. */
const MOST_TO_KEEP = 10_000;

const known = new WeakMap<Polytope, { deref(): readonly Block[] | undefined }>();

/** The smallest factors of a polytope, found once. The cube has one for each dimension. */
export function blocksOf(polytope: Polytope): readonly Block[] {
  const blocks = known.get(polytope)?.deref() ?? findBlocks(polytope);
  known.set(polytope, blocks.length > MOST_TO_KEEP ? new WeakRef(blocks) : { deref: () => blocks });
  return blocks;
}

function findBlocks({ encoders }: Polytope): Block[] {
  const byDimension = encoders.transpose();
  const seenFaces = new Uint8Array(encoders.rows);
  const seenDimensions = new Uint8Array(encoders.cols);
  const positions = new Int32Array(encoders.cols);
  const blocks: Block[] = [];
  let local = new Matrix(0, 0);
  for (let first = 0; first < encoders.cols; first++) {
    if (seenDimensions[first]) continue;
    seenDimensions[first] = 1;
    const dimensions = [first];
    const faces: number[] = [];
    // The lists grow while they are walked: a breadth-first search through shared faces.
    for (let k = 0, i = 0; k < dimensions.length; k++) {
      appendUnseen(faces, seenFaces, byDimension, dimensions[k]);
      while (i < faces.length) appendUnseen(dimensions, seenDimensions, encoders, faces[i++]);
    }
    const block = { faces: rising(faces), dimensions: rising(dimensions), encoders: local };
    block.dimensions.forEach((dimension, k) => (positions[dimension] = k));
    block.encoders = local = restrict(encoders, block, positions);
    blocks.push(block);
  }
  return blocks;
}

/** Appends the columns of a row's entries to the list, unless they were seen before. */
function appendUnseen(list: number[], seen: Uint8Array, matrix: SparseMatrix, row: number): void {
  const { starts, indices } = matrix;
  for (let at = starts[row]; at < starts[row + 1]; at++) {
    if (!seen[indices[at]]) list.push(indices[at]);
    seen[indices[at]] = 1;
  }
}

/** A sorted copy, which has none of the spare room of a list that grew. */
function rising(list: number[]): number[] {
  const isSorted = list.every((value, i) => i === 0 || list[i - 1] < value);
  return (isSorted ? list : list.sort((a, b) => a - b)).slice();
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
