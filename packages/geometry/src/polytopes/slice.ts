import { InputError } from "@spikehedron/linalg";
import { checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { slack, type Polytope } from "./polytope.js";

/** A point in the plane of a slice. */
export type PlanePoint = [number, number];

/** The plane origin + a·u + b·v. */
export interface SliceOptions {
  /** Zero by default. */
  readonly origin?: ArrayLike<number>;
  /** u and v, each a vector or the index of a latent dimension. [0, 1] by default. */
  readonly axes?: readonly [ArrayLike<number> | number, ArrayLike<number> | number];
  /** Cuts off an open slice at |a|, |b| ≤ extent. By default 100, or a power of 1000 times that
   * if the polytope is far larger or smaller than 1. */
  readonly extent?: number;
}

/** The polygon that a plane cuts from a polytope, in the plane's coordinates (a, b). */
export interface Slice {
  /** Counterclockwise; none if the plane misses the polytope. */
  readonly corners: PlanePoint[];
  /** The sides that belong to a face. */
  readonly edges: { face: number; from: PlanePoint; to: PlanePoint }[];
}

/** A corner, with the face of the side that leaves it (−1 for the frame). */
interface Corner {
  readonly at: PlanePoint;
  readonly face: number;
}

/** Cuts a polytope with a plane, for plots. */
export function slice(polytope: Polytope, options: SliceOptions = {}): Slice {
  const { encoders, thresholds } = polytope;
  const { origin = 0, axes = [0, 1] } = options;
  if (encoders.cols < 2) throw new InputError("A slice needs a polytope of 2 or more dimensions.");
  const gaps = slack(polytope, checkVector("origin", origin, encoders.cols));
  const [u, v] = axes.map((axis, i) =>
    typeof axis === "number"
      ? encoders.column(axis)
      : encoders.apply(checkVector(`axes[${i}]`, axis, encoders.cols)),
  );
  const steepest = thresholds.reduce((most, h, i) => Math.max(most, Math.hypot(u[i], v[i]) / h), 0);
  const size = 1 / (steepest || 1);
  const { extent = 100 * 1000 ** Math.round(Math.log10(size) / 3) } = options;
  checkNumber("extent", extent, { above: 0 });
  const frame: PlanePoint[] = [
    [-extent, -extent],
    [extent, -extent],
    [extent, extent],
    [-extent, extent],
  ];
  let outline: Corner[] = frame.map((at) => ({ at, face: -1 }));
  gaps.forEach((gap, face) => {
    outline = clip(outline, face, ([a, b]) => (gap - a * u[face] - b * v[face]) / thresholds[face]);
  });
  const sides = outline
    .map(({ at, face }, i) => ({ face, from: at, to: outline[(i + 1) % outline.length].at }))
    .filter(
      ({ from, to }) =>
        Math.hypot(from[0] - to[0], from[1] - to[1]) > 1e-9 * Math.min(size, extent),
    );
  return { corners: sides.map(({ from }) => from), edges: sides.filter(({ face }) => face >= 0) };
}

/** One step of Sutherland–Hodgman: keeps the part of the outline where `room` is not negative. */
function clip(outline: Corner[], face: number, room: (at: PlanePoint) => number): Corner[] {
  return outline.flatMap((corner, i) => {
    const [from, to] = [corner.at, outline[(i + 1) % outline.length].at];
    const [startsInside, endsInside] = [room(from) >= -1e-12, room(to) >= -1e-12];
    if (startsInside === endsInside) return startsInside ? [corner] : [];
    const share = room(from) / (room(from) - room(to));
    const at: PlanePoint = [
      from[0] + share * (to[0] - from[0]),
      from[1] + share * (to[1] - from[1]),
    ];
    return startsInside ? [corner, { at, face }] : [{ at, face: corner.face }];
  });
}
