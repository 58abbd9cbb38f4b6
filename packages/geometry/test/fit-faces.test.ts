import { createRandom, Matrix, solveQp } from "@spikehedron/linalg";
import { expect, it } from "vitest";
import { cube, randomPatterns } from "../src/index.js";
import { fitFaces } from "../src/shapes/fitted/fit-faces.js";

const points = randomPatterns(cube(), { count: 24, length: 20 });

it("finds, by its dual method, the faces that the QP solver finds", async () => {
  const owned = [[0, 5], [3], [7, 8, 20]];
  const faces = fitFaces(points, owned, 0.8, createRandom(1))!;
  const tilts = createRandom(1);
  for (const [face, own] of owned.entries()) {
    const bound = (other) => points.toRows().map((_, i) => (own.includes(i) ? 1 : other));
    const { x, status } = await solveQp({
      P: Matrix.generate(20, 20, (i, j) => +(i === j)),
      q: Array.from({ length: 20 }, () => (-0.9 * tilts.normal()) / 20),
      A: points,
      l: bound(-Infinity),
      u: bound(0.2),
    });
    expect(status).toBe("solved");
    x.forEach((value, k) => expect(faces.get(face, k)).toBeCloseTo(value, 5));
  }
});

it("finds no face through both a pattern and its inverse", () => {
  const opposite = Matrix.from([points.row(0), points.row(0).map((x) => -x)]);
  expect(fitFaces(opposite, [[0, 1]], 0.8, createRandom(1))).toBeUndefined();
});
