import { gram, Matrix, norm, solveNonnegative } from "@spikehedron/linalg";
import { blocksOf, type Block } from "./blocks.js";
import { meet } from "./flat.js";
import type { Polytope } from "./polytope.js";
import { unitFaces } from "./unit-faces.js";

/** The directions of a block's faces, which is all that the questions here depend on. */
function directionsOf({ thresholds }: Polytope, { encoders, faces }: Block): Float64Array[] {
  const { normals } = unitFaces(encoders, (i) => thresholds[faces[i]]);
  return normals.toRows().map((normal) => {
    const length = norm(normal) || 1;
    return normal.map((value) => value / length);
  });
}

/** Bounded when the directions span the space and a strictly positive mix of them cancels. */
function isBounded(directions: Float64Array[], dimensions: number): boolean {
  if (!meet(directions, dimensions)) return false;
  // min |Eᵀ(1 + μ)|² over μ ≥ 0.
  const encoders = Matrix.from(directions);
  const products = gram(encoders);
  const { x } = solveNonnegative(products, products.apply(new Float64Array(encoders.rows).fill(1)));
  return norm(encoders.transpose().apply(x.map((mu) => 1 + mu))) <= 1e-6 * norm(encoders.data);
}

/** The latent dimensions of the first factor that is open on some side, or none. */
export function unboundedDimensions(polytope: Polytope): readonly number[] {
  let bounded: Matrix | undefined;
  for (const block of blocksOf(polytope)) {
    const { encoders, dimensions } = block;
    if (encoders === bounded) continue;
    if (!isBounded(directionsOf(polytope, block), dimensions.length)) return dimensions;
    bounded = encoders;
  }
  return [];
}

/** A test of whether some faces meet in a single point. */
export function vertexTest(polytope: Polytope): (touched: readonly number[]) => boolean {
  const blockOf = new Int32Array(polytope.encoders.rows);
  // In one dimension, any face is a point. Only the other blocks need their geometry.
  const wide: (Block & { directions: Float64Array[] })[] = [];
  let count = 0;
  for (const block of blocksOf(polytope)) {
    for (const face of block.faces) blockOf[face] = count;
    if (block.dimensions.length > 1)
      wide.push({ ...block, directions: directionsOf(polytope, block) });
    count++;
  }
  const [isTouched, isMet] = [new Uint8Array(blockOf.length), new Uint8Array(count)];
  return (touched) => {
    isTouched.fill(0);
    isMet.fill(0);
    let met = 0;
    for (let at = 0; at < touched.length; at++) {
      const face = touched[at];
      met += 1 - isMet[blockOf[face]];
      isTouched[face] = isMet[blockOf[face]] = 1;
    }
    return (
      met === count &&
      wide.every(({ faces, dimensions, directions }) =>
        meet(
          directions.filter((_, i) => isTouched[faces[i]]),
          dimensions.length,
        ),
      )
    );
  };
}
