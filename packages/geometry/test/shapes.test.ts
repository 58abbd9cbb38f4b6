import { cholesky, gram, Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import * as geometry from "../src/index.js";

const { checkShape, cube, facets, fitted, place, polygons, polytope, product, tile } = geometry;
const { lengthForNeurons, randomPatterns, shapeFromName, slack } = geometry;

const triangle = {
  encoders: [
    [1, 1],
    [-1, 1],
    [0, -1],
  ],
  thresholds: [1, 1, 2],
};
const codes = (problems) => problems.map(({ code }) => code);

describe("the conformance check", () => {
  it.each([
    cube(),
    polygons(3),
    polygons(5),
    fitted(),
    facets(),
    polytope(triangle),
    tile({ name: "triangles", ...triangle }),
    product({ shape: polygons(5), length: 10 }, { shape: cube(), length: 14 }),
    product({ shape: polytope(triangle), length: 4 }, { shape: cube(), length: 20 }),
  ])("passes $name", async (shape) => {
    expect(await checkShape(shape)).toEqual([]);
  });

  let calls = 0;
  const withFaces = (faces) => ({ ...cube(), faces });
  const line = (encoders, corners) => tile({ name: "line", encoders, corners });
  it.each([
    ["unbounded", line([[1], [0.5]], [[1], [-1]])],
    ["off-vertex", line([[1], [-1]], [[1], [-0.5]])],
    ["outside", line([[1], [-1]], [[1], [-2]])],
    ["malformed", withFaces(() => ({ encoders: [[1], [-1]] }))],
    ["malformed", { name: "nothing" }],
    ["name", { ...cube(), name: "" }],
    [
      "shared-faces",
      {
        ...withFaces(() => ({
          encoders: [
            [1, ...Array(23).fill(0)],
            [-1, ...Array(23).fill(0)],
          ],
        })),
        open: true,
      },
    ],
    [
      "unseeded",
      withFaces((points, context) => ({
        ...cube().faces(points, context),
        thresholds: 1 + 1e-9 * calls++,
      })),
    ],
  ])("finds a shape that is %s", async (code, shape) => {
    expect(codes(await checkShape(shape))).toContain(code);
  });
});

describe("placing patterns", () => {
  it("gives H = ReLU(E X) on the cube, in one block for each bit", async () => {
    const { active, blocks } = await place(cube(), [[1, -1, -1]]);
    expect(active).toEqual([[0, 4, 5]]);
    expect(blocks.map(({ faces }) => faces)).toEqual([
      [0, 3],
      [1, 4],
      [2, 5],
    ]);
  });

  it("puts symbol i of a polygon between faces i and i + 1", async () => {
    expect((await place(polygons(5), [[0, 4]])).active).toEqual([[0, 1, 5, 9]]);
  });

  it("names the patterns that are off the vertices or outside", async () => {
    const { problems } = await place(polytope(triangle), [
      [0, 1],
      [0, -2],
      [9, 9],
      [3, -2],
      [0, 0],
    ]);
    expect(problems).toMatchObject([
      { code: "outside", patterns: [2] },
      { code: "off-vertex", patterns: [1, 4] },
    ]);
  });

  it.each([
    [
      "a wedge",
      [
        [1, 1],
        [-1, 1],
      ],
    ],
    [
      "a strip",
      [
        [1, 1],
        [-1, -1],
      ],
    ],
    [
      "a cup",
      [
        [1, 1],
        [-1, -1],
        [1, -1],
      ],
    ],
  ])("explains that %s is unbounded", async (_, encoders) => {
    expect(codes((await place(polytope({ encoders }), [[0, 1]])).problems)).toEqual(["unbounded"]);
  });

  it("blames an open cell on the shape, and not on the number of patterns", async () => {
    const open = tile({ name: "open", encoders: [[1], [0.5]], corners: [[1], [-1]] });
    const patterns = randomPatterns(open, { count: 5, length: 12 });
    expect(codes((await place(open, patterns)).problems)).toEqual(["unbounded"]);
    expect(() => tile({ name: "open", encoders: [[1]] })).toThrow(/unbounded/);
  });

  it("reads a noisy point as the nearest vertex, and an unknown entry as the origin", async () => {
    const { embedding, polytope: faces } = await place(polytope(triangle), [[0, 1]]);
    expect(embedding.decode([2.7, -1.9], faces)).toEqual([3, -2]);
    expect([...embedding.encodeCue([NaN, 0.5])]).toEqual([0, 0.5]);
  });

  it("refuses entries that are no symbols", async () => {
    await expect(place(cube(), [[1, 0]])).rejects.toThrow("patterns[0][1] must be one of -1, 1");
    await expect(place(polygons(5), [[5]])).rejects.toThrow(/one of 0, 1, 2, 3, 4, but is 5/);
    await expect(place(polytope(triangle), [[0, 1, 0]])).rejects.toThrow(/multiple/);
  });
});

describe("the fitted shape", () => {
  it.each([
    [30, 4],
    [48, 3],
    [70, 2],
    [80, 1],
  ])("rests %i patterns on %i faces each, with H of full rank", async (count, faces) => {
    const patterns = randomPatterns(cube(), { count, length: 40 });
    const { active, polytope: fit, problems } = await place(fitted(), patterns);
    expect(problems).toEqual([]);
    expect(new Set(active.map(({ length }) => length))).toEqual(new Set([faces]));
    const activity = Matrix.generate(count, 80, (i, j) => +active[i].includes(j));
    expect(cholesky(gram(activity)).rank).toBe(count);
    if (faces === 1) return;
    const gaps = patterns.toRows().flatMap((pattern) => [...slack(fit, pattern)]);
    expect(gaps.filter((gap) => gap < 0.8 - 1e-6)).toHaveLength(count * faces);
  });

  it("keeps clear of dead neurons", async () => {
    const patterns = randomPatterns(cube(), { count: 20, length: 30 });
    const { active } = await place(fitted(), patterns, { dead: [0, 1, 2, 3, 4] });
    expect(active.every((faces) => faces.length >= 3 && faces[0] > 4)).toBe(true);
  });
});

describe("names and sizes", () => {
  it.each(["cube", "polygons:7", "fitted", "fitted:90", "facets"])("reads %s", (name) => {
    expect(shapeFromName(name).name).toBe(name);
  });

  it.each(["polygons", "polygons:2", "cube:3", "./shape.js", "fitted:0"])("refuses %s", (name) => {
    expect(() => shapeFromName(name)).toThrow(/no shape named|must be a whole number/);
  });

  it("sizes patterns by neurons", () => {
    expect([cube(), polygons(5)].map((shape) => lengthForNeurons(shape, 300))).toEqual([150, 60]);
  });

  it("draws the same patterns from the same seed, and uses every symbol about equally", () => {
    const draw = (seed) => randomPatterns(polygons(5), { count: 50, length: 100, seed }).data;
    expect(draw(1)).toEqual(draw(1));
    expect(draw(1)).not.toEqual(draw(2));
    for (let symbol = 0; symbol < 5; symbol++) {
      expect(Math.abs(draw(1).filter((value) => value === symbol).length - 1000)).toBeLessThan(120);
    }
  });
});
