import { createPolytope, slice, type Slice } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";
import type { Point } from "@spikehedron/plots";
import { latentPath, type LatentPath } from "./latent-path.js";

/** The faces touch a circle of this center and radius, so the origin is above every threshold. */
const [CENTER, RADIUS] = [-2.2, 1.6];
const JUMP = 0.16;

/** The directions of the four encoders, in degrees. */
export const ENCODER_ANGLES = [9, 33, 57, 81];
/** The directions of −Dᵢ that make the two outer vertices stable, and the middle one a saddle. */
export const TURNED_ANGLES = [40, 85, 5, 50];

export function unitVector(degrees: number): Point {
  return [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
}

/** The region Eᵢ·y ≤ hᵢ of the neurons whose encoders point along `angles`. */
export function convexBoundary(angles = ENCODER_ANGLES): Slice {
  // A polytope has its origin inside, so build it around the circle's center and shift the plane.
  const polytope = createPolytope({ encoders: angles.map(unitVector), thresholds: RADIUS });
  return slice(polytope, { origin: [-CENTER, -CENTER], extent: 10 });
}

/** The drive b = −h that puts the face with this encoder on the circle. */
export function driveOf([x, y]: Point): number {
  return -CENTER * (x + y) - RADIUS;
}

/** The point where the face with this encoder touches the circle. */
export function faceMiddle(degrees: number): Point {
  const [x, y] = unitVector(degrees);
  return [CENTER + RADIUS * x, CENTER + RADIUS * y];
}

/** Decoders opposite to `angles`. With all angles in one quadrant, every weight is inhibitory. */
export function decodersAgainst(angles: number[]): Matrix {
  return Matrix.generate(2, angles.length, (k, i) => -JUMP * unitVector(angles[i])[k]);
}

export function runOnBoundary(decoders: Matrix, start: Point, duration: number): LatentPath {
  const encoders = ENCODER_ANGLES.map(unitVector);
  const drive = encoders.map(driveOf);
  return latentPath({ encoders: Matrix.from(encoders), decoders, drive }, [...start], duration);
}
