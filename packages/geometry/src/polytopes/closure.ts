import { gram, norm, solveNonnegative, type Matrix } from "@spikehedron/linalg";
import { blocksOf } from "./blocks.js";
import { Flat } from "./flat.js";
import type { Polytope } from "./polytope.js";

/** Whether hyperplanes with these normals meet in a single point. */
function fixPoint(normals: readonly Float64Array[], dimensions: number): boolean {
  const flat = new Flat(dimensions);
  for (const normal of normals) if (!flat.isPoint) flat.cut(normal, 0);
  return flat.isPoint;
}

/** Bounded when the encoders span the space and a strictly positive mix of them cancels. */
function isBounded(encoders: Matrix): boolean {
  if (encoders.cols === 1) return [-1, 1].every((sign) => encoders.data.some((e) => e * sign > 0));
  if (!fixPoint(encoders.toRows(), encoders.cols)) return false;
  // min |Eᵀ(1 + μ)|² over μ ≥ 0.
  const products = gram(encoders);
  const { x } = solveNonnegative(products, products.apply(new Float64Array(encoders.rows).fill(1)));
  return norm(encoders.transpose().apply(x.map((mu) => 1 + mu))) <= 1e-6 * norm(encoders.data);
}

/** The latent dimensions of the first factor that is open on some side, or none. */
export function unboundedDimensions(polytope: Polytope): readonly number[] {
  const bounded = new Set<string>();
  for (const { encoders, dimensions } of blocksOf(polytope)) {
    const key = `${encoders.cols}:${encoders.data.join()}`;
    if (!bounded.has(key) && !isBounded(encoders)) return dimensions;
    bounded.add(key);
  }
  return [];
}

/** Whether these faces meet in a single point. */
export function meetAtVertex(polytope: Polytope, active: readonly number[]): boolean {
  const isActive = new Uint8Array(polytope.encoders.rows);
  for (const face of active) isActive[face] = 1;
  return blocksOf(polytope).every(({ faces, dimensions, encoders }) => {
    if (dimensions.length === 1) return faces.some((face) => isActive[face]);
    const normals = encoders.toRows().filter((_, i) => isActive[faces[i]]);
    return fixPoint(normals, dimensions.length);
  });
}
