import type { Vector } from "./plane.js";

/** The size of the picture, in SVG units. */
export const [WIDTH, HEIGHT] = [560, 450];
const PADDING = 16;

/** Where the latent plane lies in the picture. */
export interface Viewport {
  toScreen(point: Vector): Vector;
  /** The latent point at a place in the picture, or at the nearest place well inside it. */
  toPlane(place: Vector): Vector;
  /** The `points` attribute of a polygon or a polyline. */
  points(points: readonly Vector[]): string;
}

export function viewportOf(isClosed: boolean): Viewport {
  const [scale, originY] = isClosed ? [138, HEIGHT / 2] : [148, HEIGHT - 56];
  const toScreen = ([x, y]: Vector): Vector => [WIDTH / 2 + scale * x, originY - scale * y];
  const clamp = (x: number, size: number): number => Math.max(PADDING, Math.min(size - PADDING, x));
  return {
    toScreen,
    toPlane: ([x, y]) => [
      (clamp(x, WIDTH) - WIDTH / 2) / scale,
      (originY - clamp(y, HEIGHT)) / scale,
    ],
    points: (points) => points.map((point) => toScreen(point).map((x) => x.toFixed(1))).join(" "),
  };
}
