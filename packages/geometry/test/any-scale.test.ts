import { createRandom, Matrix } from "@spikehedron/linalg";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  activeFaces,
  checkShape,
  createPolytope,
  place,
  polytope,
  tile,
  vertices,
} from "../src/index.js";

const GOLDEN = (1 + Math.sqrt(5)) / 2;
const SIGNS = [1, -1].flatMap((a) => [1, -1].map((b) => [a, b]));

/** The 20 unit normals of an icosahedron. Five faces meet at each of its 12 vertices. */
const icosahedron = [
  ...SIGNS.flatMap(([a, b]) => [1, -1].map((c) => [a, b, c])),
  ...SIGNS.flatMap(([a, b]) => [
    [0, a / GOLDEN, b * GOLDEN],
    [a / GOLDEN, b * GOLDEN, 0],
    [b * GOLDEN, 0, a / GOLDEN],
  ]),
].map((normal) => normal.map((value) => value / Math.sqrt(3)));

/** The same in a random orientation: mirrored in a random plane. */
function turned(seed) {
  const axis = [0, 1, 2].map(createRandom(seed).normal);
  const along = (v) => v.reduce((sum, x, k) => sum + x * axis[k], 0);
  return icosahedron.map((v) => v.map((x, k) => x - (2 * along(v) * axis[k]) / along(axis)));
}

const facesAtVertices = (shape) =>
  vertices(shape)
    .toRows()
    .map((vertex) => activeFaces(shape, vertex).join())
    .sort();

it.each([
  ["6 decimals", (x) => Number(x.toFixed(6))],
  ["float32", Math.fround],
])("finds the 12 vertices of an icosahedron whose normals are rounded to %s", async (_, round) => {
  for (const exact of [icosahedron, turned(1), turned(2)]) {
    const encoders = exact.map((normal) => normal.map(round));
    const found = facesAtVertices(createPolytope({ encoders }));
    expect(found.map((faces) => faces.split(",").length)).toEqual(Array(12).fill(5));
    expect(await checkShape(tile({ name: "icosahedra", encoders }))).toEqual([]);
  }
});

it.each([1e-8, 1e5, 1e8])("finds the same vertices with thresholds of %d", (thresholds) => {
  const encoders = turned(3);
  expect(facesAtVertices(createPolytope({ encoders, thresholds }))).toEqual(
    facesAtVertices(createPolytope({ encoders })),
  );
});

it("finds the same vertices, and places patterns on them, in any units", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const random = createRandom(seed, "units");
      const factor = () => 10 ** (16 * random.uniform() - 8);
      const normals = turned(seed);
      const [units, thresholds] = [[0, 1, 2].map(factor), normals.map(factor)];
      const encoders = Matrix.generate(20, 3, (i, k) => (thresholds[i] * normals[i][k]) / units[k]);
      const scaled = createPolytope({ encoders, thresholds });
      expect(facesAtVertices(scaled)).toEqual(
        facesAtVertices(createPolytope({ encoders: normals })),
      );
      const { problems } = await place(polytope(scaled), vertices(scaled));
      expect(problems).toEqual([]);
    }),
    { seed: 12, numRuns: 25 },
  ));
