import { addScaled, dot, norm } from "@spikehedron/linalg";
import { TOLERANCE } from "./polytope.js";

/** The sine of the angle below which a face is parallel to a flat: more than rounded normals leave. */
export const PARALLEL = 2 * TOLERANCE;

/** The intersection of some hyperplanes, which grows by one hyperplane at a time. */
export class Flat {
  /** The point of the flat that is nearest to the origin. */
  readonly point: Float64Array;
  readonly #normals: Float64Array[] = [];

  /** Starts as the whole space. */
  constructor(dimensions: number) {
    this.point = new Float64Array(dimensions);
  }

  /** Whether only one point is left. */
  get isPoint(): boolean {
    return this.#normals.length === this.point.length;
  }

  /** The part of `direction` that runs within the flat. */
  along(direction: ArrayLike<number>): Float64Array {
    const part = new Float64Array(direction);
    for (const normal of this.#normals) addScaled(part, -dot(normal, part), normal);
    return part;
  }

  /** Intersects with encoder · z = 1, unless that is parallel to the flat. */
  cut(encoder: Float64Array): void {
    const normal = this.along(encoder);
    const length = norm(normal);
    if (length <= PARALLEL * norm(encoder)) return;
    addScaled(this.point, (1 - dot(encoder, this.point)) / length ** 2, normal);
    this.#normals.push(normal.map((value) => value / length));
  }
}

/** Where the faces normal · z = 1 meet, taken in order until they fix a point, if they do. */
export function meet(
  normals: readonly Float64Array[],
  dimensions: number,
): Float64Array | undefined {
  const flat = new Flat(dimensions);
  for (const normal of normals) if (!flat.isPoint) flat.cut(normal);
  return flat.isPoint ? flat.point : undefined;
}
