import { addScaled, dot, norm } from "@spikehedron/linalg";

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
    const part = Float64Array.from(direction);
    for (const normal of this.#normals) addScaled(part, -dot(normal, part), normal);
    return part;
  }

  /** Intersects with encoder · y = threshold, unless that is parallel to the flat. */
  cut(encoder: Float64Array, threshold: number): void {
    const normal = this.along(encoder);
    const length = norm(normal);
    if (length <= 1e-8 * norm(encoder)) return;
    addScaled(this.point, (threshold - dot(encoder, this.point)) / length ** 2, normal);
    this.#normals.push(normal.map((value) => value / length));
  }
}
