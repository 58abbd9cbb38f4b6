import { Matrix } from "@spikehedron/linalg";
import type { Polytope } from "./polytope.js";

/** One factor of a polytope that is a product: faces that bound these dimensions and no others. */
export interface Block {
  /** The faces, rising. */
  readonly faces: readonly number[];
  /** The latent dimensions, rising. */
  readonly dimensions: readonly number[];
  /** E[faces, dimensions]. */
  readonly encoders: Matrix;
}

const known = new WeakMap<Polytope, readonly Block[]>();

/** The smallest factors of a polytope, found once. The cube has one for each dimension. */
export function blocksOf(polytope: Polytope): readonly Block[] {
  const blocks = known.get(polytope) ?? findBlocks(polytope);
  known.set(polytope, blocks);
  return blocks;
}

function findBlocks({ encoders }: Polytope): Block[] {
  const byDimension = encoders.transpose();
  const seenFaces = new Uint8Array(encoders.rows);
  const seenDimensions = new Uint8Array(encoders.cols);
  const blocks: Block[] = [];
  for (let first = 0; first < encoders.cols; first++) {
    if (seenDimensions[first]) continue;
    seenDimensions[first] = 1;
    const dimensions = [first];
    const faces: number[] = [];
    // The list grows while it is walked: a breadth-first search through shared faces.
    for (const dimension of dimensions) {
      for (const [face] of byDimension.entries(dimension)) {
        if (seenFaces[face]) continue;
        seenFaces[face] = 1;
        faces.push(face);
        for (const [other] of encoders.entries(face)) {
          if (!seenDimensions[other]) dimensions.push(other);
          seenDimensions[other] = 1;
        }
      }
    }
    for (const indices of [faces, dimensions]) indices.sort((a, b) => a - b);
    const position = new Map(dimensions.map((dimension, k) => [dimension, k]));
    const local = new Matrix(faces.length, dimensions.length);
    faces.forEach((face, i) => {
      for (const [k, value] of encoders.entries(face)) local.set(i, position.get(k) ?? -1, value);
    });
    blocks.push({ faces, dimensions, encoders: local });
  }
  return blocks;
}
