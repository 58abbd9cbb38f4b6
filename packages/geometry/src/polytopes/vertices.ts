import { addScaled, dot, InputError, Matrix, norm, type Random } from "@spikehedron/linalg";
import { blocksOf } from "./blocks.js";
import { Flat } from "./flat.js";
import { contact, slack, type Polytope } from "./polytope.js";

const MAX_SUBSETS = 200_000;

/** Rounds away the last digits, so that each vertex has one spelling however it was found. */
function rounded(value: number): number {
  return Math.round(value * 1e9) / 1e9 + 0;
}

function* subsets(count: number, size: number, from = 0): Generator<number[], void, void> {
  if (size === 0) return yield [];
  for (let first = from; first <= count - size; first++) {
    for (const rest of subsets(count, size - 1, first + 1)) yield [first, ...rest];
  }
}

/**
 * Every vertex of a small polytope, one a row, ordered by the faces that meet there. It tries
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
  const found = new Map<string, Float64Array>();
  for (const subset of subsets(faces, dimensions)) {
    const flat = new Flat(dimensions);
    for (const face of subset) flat.cut(polytope.encoders.row(face), polytope.thresholds[face]);
    if (flat.isPoint && contact(polytope, flat.point).isInside) {
      found.set(flat.point.map(rounded).join(), flat.point);
    }
  }
  return found.size > 0 ? Matrix.from([...found.values()]) : new Matrix(0, dimensions);
}

/** Where the faces nearest to y meet. */
export function nearestVertex(polytope: Polytope, y: ArrayLike<number>): Float64Array {
  const gaps = slack(polytope, y);
  const vertex = new Float64Array(y.length);
  for (const { faces, dimensions, encoders } of blocksOf(polytope)) {
    const flat = new Flat(dimensions.length);
    const nearestFirst = encoders
      .toRows()
      .map((encoder, i) => ({ encoder, face: faces[i], distance: gaps[faces[i]] / norm(encoder) }))
      .sort((a, b) => a.distance - b.distance);
    for (const { encoder, face } of nearestFirst) {
      if (!flat.isPoint) flat.cut(encoder, polytope.thresholds[face]);
    }
    dimensions.forEach((dimension, k) => (vertex[dimension] = rounded(flat.point[k])));
  }
  return vertex;
}

/** Walks from the origin in random directions, keeping to each face that it meets. */
export function randomVertex(polytope: Polytope, random: Random): Float64Array {
  const { thresholds } = polytope;
  const vertex = new Float64Array(polytope.encoders.cols);
  for (const { faces, dimensions, encoders } of blocksOf(polytope)) {
    const flat = new Flat(dimensions.length);
    const y = new Float64Array(dimensions.length);
    while (!flat.isPoint) {
      const direction = flat.along(dimensions.map(() => random.normal()));
      const steps = encoders.toRows().map((encoder, i) => {
        const speed = dot(encoder, direction);
        const isAhead = speed > 1e-7 * norm(encoder) * norm(direction);
        return isAhead ? (thresholds[faces[i]] - dot(encoder, y)) / speed : Infinity;
      });
      const step = Math.min(...steps);
      if (step === Infinity) {
        throw new InputError("The shape is unbounded. Add faces that close it on every side.");
      }
      addScaled(y, step, direction);
      flat.cut(encoders.row(steps.indexOf(step)), thresholds[faces[steps.indexOf(step)]]);
    }
    dimensions.forEach((dimension, k) => (vertex[dimension] = rounded(y[k])));
  }
  return vertex;
}
