import { dot, InputError, Matrix, norm } from "@spikehedron/linalg";
import { checkLength, checkVector } from "@spikehedron/linalg/checks";

/**
 * A convex surface around the origin, as the function that is 1 on it, 2 on the surface of twice
 * its size, and so on. That of the unit ring or sphere is the length of the point.
 */
export type Gauge = (point: number[]) => number;

/** The faces of a polytope that touch a manifold, one per row. */
export interface Tangents {
  /** Where each face touches. */
  readonly points: Matrix;
  /** E: each face is E_i · y = 1. */
  readonly encoders: Matrix;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const DIFFERENCE_STEP = 1e-5;
/** How many points are tested against every face, for convexity. */
const TESTED_POINTS = 200;

/** A ring, a sphere, or another smooth convex surface. */
export class Manifold {
  readonly dimensions: number;
  readonly #gauge: Gauge;

  constructor(dimensions: number, gauge: Gauge = norm) {
    if (typeof gauge !== "function") throw badGauge("be a function from a point to a number");
    this.dimensions = dimensions;
    this.#gauge = gauge;
  }

  /** The point at which the ray from the origin through y meets the manifold. */
  project(y: Float64Array): Float64Array {
    const size = this.#measure(y);
    return y.map((value) => value / size);
  }

  /** The same for a point that a user gave. */
  projectGiven(name: string, point: ArrayLike<number>): Float64Array {
    checkLength(name, point, this.dimensions);
    const y = checkVector(name, point, this.dimensions);
    const largest = Math.max(...y.map(Math.abs));
    if (largest > 0) return this.project(y.map((value) => value / largest));
    const message = `${name} is the origin, which has no direction. Give a point on the manifold.`;
    throw new InputError(message, { parameter: name });
  }

  /** Faces in directions that are spread evenly. */
  tangents(count: number): Tangents {
    const points = Array.from({ length: count }, (_, i) =>
      this.project(spreadDirection(i, count, this.dimensions)),
    );
    const encoders = points.map((point) => this.#gradient(point));
    checkConvex(points, encoders);
    return { points: Matrix.from(points), encoders: Matrix.from(encoders) };
  }

  #measure(y: Float64Array): number {
    const size = this.#gauge([...y]);
    if (Number.isFinite(size) && size > 0) return size;
    throw badGauge(`return a positive number, but returns ${size} at ${describePoint(y)}`);
  }

  /** A gauge grows in proportion along each ray, so its gradient E has E · point = 1. */
  #gradient(point: Float64Array): Float64Array {
    const step = DIFFERENCE_STEP * norm(point);
    const moved = (k: number, by: number): number => this.#measure(point.with(k, point[k] + by));
    const gradient = point.map((_, k) => (moved(k, step) - moved(k, -step)) / (2 * step));
    const along = dot(gradient, point);
    if (Math.abs(along - 1) < 1e-4) return gradient.map((value) => value / along);
    throw badGauge("double when the point doubles, as Math.hypot(x / 2, y) does");
  }
}

/** A point for a message. */
export function describePoint(point: ArrayLike<number>): string {
  return `[${Array.from(point, (value) => Number(value.toPrecision(3))).join(", ")}]`;
}

/** Direction i of `count`: at equal angles on a ring, and along a Fibonacci spiral on a sphere. */
export function spreadDirection(i: number, count: number, dimensions: number): Float64Array {
  if (dimensions === 2) {
    const angle = (2 * Math.PI * i) / count;
    return Float64Array.of(Math.cos(angle), Math.sin(angle));
  }
  const height = 1 - (2 * i + 1) / count;
  const [radius, angle] = [Math.sqrt(1 - height ** 2), i * GOLDEN_ANGLE];
  return Float64Array.of(radius * Math.cos(angle), radius * Math.sin(angle), height);
}

/** Each point must lie inside every face but its own, or another neuron would fire there. */
function checkConvex(points: Float64Array[], encoders: Float64Array[]): void {
  const stride = Math.ceil(points.length / TESTED_POINTS);
  for (let i = 0; i < points.length; i += stride) {
    if (encoders.some((encoder, j) => j !== i && dot(encoder, points[i]) > 1 - 1e-10)) {
      const place = describePoint(points[i]);
      throw badGauge(`give a surface that bulges outward, but it is flat or dented at ${place}`);
    }
  }
}

function badGauge(demand: string): InputError {
  return new InputError(`gauge must ${demand}.`, { parameter: "gauge" });
}
