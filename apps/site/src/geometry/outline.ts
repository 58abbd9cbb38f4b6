import { createPolytope, slice } from "@spikehedron/geometry";
import { direction, dot, plus, times, type Vector } from "./plane.js";
import { halfPlane, type Face } from "./scene/scene.js";

/** Past the edge of the picture. */
const EXTENT = 6;

/** The region in which all neurons are silent. */
export interface Outline {
  readonly corners: readonly Vector[];
  readonly edges: readonly { face: number; from: Vector; to: Vector }[];
}

export function outlineOf(faces: readonly Face[]): Outline {
  // A polytope has its origin inside, and a bowl does not. So add a dimension z, in which
  // E y + (h − 1) z ≤ 1 is the face E y ≤ h on the plane z = −1.
  const encoders = faces
    .map(halfPlane)
    .map(({ encoder, threshold }) => [...encoder, threshold - 1]);
  return slice(createPolytope({ encoders }), { origin: [0, 0, -1], extent: EXTENT });
}

/** The ends of a face's whole line. */
export function lineOf({ anchor, angle }: Face): Vector[] {
  return [-EXTENT, EXTENT].map((reach) => plus(anchor, times(reach, direction(angle + 90))));
}

/** The corner of the outline at which two faces meet, if they do. */
export function vertexOf({ corners }: Outline, pair: readonly Face[]): Vector | undefined {
  const planes = pair.map(halfPlane);
  return corners.find((corner) =>
    planes.every(({ encoder, threshold }) => Math.abs(dot(encoder, corner) - threshold) < 1e-6),
  );
}
