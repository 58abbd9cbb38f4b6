import type { Slice } from "@spikehedron/geometry";
import type { LatentScene, Point } from "@spikehedron/plots";
import type { PyramidPoint } from "./square-network.js";

/** A view from above and to one side, with the apex on top. */
function project({ y1, y2, c }: PyramidPoint): Point {
  return [0.92 * y1 + 0.39 * y2, -0.14 * y1 + 0.33 * y2 - 2 * c];
}

/** The pyramid above a square slice at c = 1, with a path on it. */
export function pyramidScene({ corners, edges }: Slice, path: PyramidPoint[]): LatentScene {
  const onBase = ([y1, y2]: Point): Point => project({ y1, y2, c: 1 });
  const apex: Point = [0, 0];
  const outline: Point[] = [
    [-1, -1],
    [1, -1],
    [1, 1],
  ];
  const origin: Point = [-1.25, -0.6];
  const axis = (label: string, [dx, dy]: Point) =>
    ({ from: origin, to: [origin[0] + dx, origin[1] + dy], label }) as const;
  return {
    corners: [apex, ...outline.map(onBase)],
    edges: edges.map(({ face, from, to }) => ({ face, from: onBase(from), to: onBase(to) })),
    trajectories: [...corners.map((corner) => [apex, onBase(corner)]), path.map(project)],
    markers: [
      { at: project(path[0]), hollow: true },
      ...corners.map((corner) => ({ at: onBase(corner) })),
    ],
    arrows: [
      axis("y₁", project({ y1: 0.45, y2: 0, c: 0 })),
      axis("y₂", project({ y1: 0, y2: 0.7, c: 0 })),
      axis("y₀", [0, 0.45]),
    ],
  };
}
