import { addScaled, dot, InputError, Matrix, norm, type Random } from "@spikehedron/linalg";
import { blocksOf } from "./blocks.js";
import { Flat, meet, PARALLEL } from "./flat.js";
import { slack, type Polytope } from "./polytope.js";
import { settle } from "./settle.js";
import { unitFaces } from "./unit-faces.js";

const MAX_SUBSETS = 200_000;

function* subsets(count: number, size: number, from = 0): Generator<number[], void, void> {
  if (size === 0) return yield [];
  for (let first = from; first <= count - size; first++) {
    for (const rest of subsets(count, size - 1, first + 1)) yield [first, ...rest];
  }
}

/**
 * Every vertex of a small polytope, one per row, ordered by the faces that meet there. It tries
 * each set of K faces, and refuses a polytope with more than 200,000 such sets.
 */
export function vertices(polytope: Polytope): Matrix {
  const { rows: faces, cols: dimensions } = polytope.encoders;
  let count = 1;
  for (let k = 0; k < dimensions; k++) count *= (faces - k) / (k + 1);
  if (count > MAX_SUBSETS) {
    throw new InputError(
      `${faces} faces in ${dimensions} dimensions are too many to list the vertices of. ` +
        `List them for one factor of the shape.`,
    );
  }
  const { normals, units } = unitFaces(polytope.encoders.toDense(), (i) => polytope.thresholds[i]);
  const rows = normals.toRows();
  const found = new Map<string, Float64Array>();
  for (const subset of subsets(faces, dimensions)) {
    const near = meet(
      subset.map((face) => rows[face]),
      dimensions,
    );
    const vertex = near && settle(normals, near);
    if (vertex)
      found.set(
        vertex.faces.join(),
        vertex.point.map((z, k) => z * units[k]),
      );
  }
  return found.size > 0 ? Matrix.from([...found.values()]) : new Matrix(0, dimensions);
}

/** Where the faces nearest to y meet. */
export function nearestVertex(polytope: Polytope, y: ArrayLike<number>): Float64Array {
  const gaps = slack(polytope, y);
  return byBlocks(polytope, (normals, faces) => {
    const flat = new Flat(normals.cols);
    const nearestFirst = normals
      .toRows()
      .map((normal, i) => {
        const face = faces[i];
        return { normal, distance: gaps[face] / polytope.thresholds[face] / norm(normal) };
      })
      .sort((a, b) => a.distance - b.distance);
    for (const { normal } of nearestFirst) if (!flat.isPoint) flat.cut(normal);
    return flat.point;
  });
}

/** Walks from the origin in random directions, keeping to each face that it meets. */
export function randomVertex(polytope: Polytope, random: Random): Float64Array {
  return byBlocks(polytope, (normals) => {
    const flat = new Flat(normals.cols);
    const z = new Float64Array(normals.cols);
    while (!flat.isPoint) {
      const direction = flat.along(z.map(() => random.normal()));
      const steps = normals.toRows().map((normal) => {
        const speed = dot(normal, direction);
        const isAhead = speed > PARALLEL * norm(normal) * norm(direction);
        return isAhead ? (1 - dot(normal, z)) / speed : Infinity;
      });
      const step = Math.min(...steps);
      if (step === Infinity) {
        throw new InputError("The shape is unbounded. Add faces that close it on every side.", {
          code: "unbounded",
        });
      }
      addScaled(z, step, direction);
      flat.cut(normals.row(steps.indexOf(step)));
    }
    return z;
  });
}

/** Joins the vertices that `find` comes near to in each factor of the polytope. */
function byBlocks(
  polytope: Polytope,
  find: (normals: Matrix, faces: readonly number[]) => Float64Array,
): Float64Array {
  const vertex = new Float64Array(polytope.encoders.cols);
  for (const { faces, dimensions, encoders } of blocksOf(polytope)) {
    const scaled = unitFaces(encoders, (i) => polytope.thresholds[faces[i]]);
    const near = find(scaled.normals, faces);
    const z = settle(scaled.normals, near)?.point ?? near;
    dimensions.forEach((dimension, k) => (vertex[dimension] = rounded(z[k], scaled.units[k])));
  }
  return vertex;
}

/** z · unit without its last digits, so that a vertex at 3 reads as 3. */
function rounded(z: number, unit: number): number {
  return Number(((Math.round(z * 1e9) / 1e9) * unit).toPrecision(14)) + 0;
}
