import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { activeFaces, createPolytope, slack, slice, vertices } from "../src/index.js";

const axes = (size) =>
  [1, -1].flatMap((sign) =>
    Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, k) => sign * +(i === k)),
    ),
  );
const pyramid = createPolytope({
  // prettier-ignore
  encoders: [[1, 0, 1], [-1, 0, 1], [0, 1, 1], [0, -1, 1], [0, 0, -1]],
});
const area = (corners) =>
  corners.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = corners[(i + 1) % corners.length];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);

describe("a polytope", () => {
  const box = createPolytope({ encoders: axes(2), thresholds: [1, 2, 3, 4] });

  it("has the slack h − E y, and is active where that is 0", () => {
    expect([...slack(box, [1, -4])]).toEqual([0, 6, 4, 0]);
    expect(activeFaces(box, [1, -4])).toEqual([0, 3]);
    expect(activeFaces(box, [0, 0])).toEqual([]);
  });

  it("lists 2^K vertices for a box", () => {
    expect(vertices(createPolytope({ encoders: axes(4) })).rows).toBe(16);
    expect(vertices(box).toArray().map(String).sort()).toEqual(["-3,-4", "-3,2", "1,-4", "1,2"]);
  });

  it("lists a vertex once when more than K faces meet there", () => {
    const faces = vertices(pyramid)
      .toRows()
      .map((vertex) => activeFaces(pyramid, vertex).length);
    expect(faces.sort()).toEqual([3, 3, 3, 3, 4]);
  });

  it("refuses what it cannot be or do", () => {
    expect(() => createPolytope({ encoders: [] })).toThrow(/empty/);
    expect(() => createPolytope({ encoders: axes(1), thresholds: [1, 0] })).toThrow(
      /thresholds\[1\]/,
    );
    expect(() => createPolytope({ encoders: axes(1), thresholds: [1] })).toThrow(/2 entries/);
    expect(() => slack(box, [1])).toThrow(/2 entries/);
    expect(() => vertices(createPolytope({ encoders: axes(40) }))).toThrow(/too many/);
  });
});

describe("a slice", () => {
  it("of a pyramid is a square that shrinks towards the tip", () => {
    fc.assert(
      fc.property(fc.double({ min: -0.9, max: 0.9, noNaN: true }), (height) => {
        const { corners, edges } = slice(pyramid, { origin: [0, 0, height] });
        expect(area(corners)).toBeCloseTo(4 * (1 - height) ** 2, 9);
        expect(edges.map(({ face }) => face).sort()).toEqual([0, 1, 2, 3]);
      }),
    );
  });

  it("of a cube across its diagonal is a hexagon, each edge on its own face", () => {
    const cube = createPolytope({ encoders: axes(3) });
    const [u, v] = [
      [1, -1, 0],
      [1, 1, -2],
    ];
    const { edges } = slice(cube, { axes: [u, v] });
    expect(edges).toHaveLength(6);
    for (const { face, from, to } of edges) {
      for (const [a, b] of [from, to]) {
        expect(
          activeFaces(
            cube,
            u.map((_, k) => a * u[k] + b * v[k]),
          ),
        ).toContain(face);
      }
    }
  });

  it("is framed where the polytope is open, and empty where the plane misses it", () => {
    const half = slice(createPolytope({ encoders: [[1, 0]] }), { extent: 2 });
    expect([area(half.corners), half.edges.length]).toEqual([12, 1]);
    expect(slice(pyramid, { origin: [0, 0, 2] })).toEqual({ corners: [], edges: [] });
  });
});
