import { createRandom, Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { checkShape, cube, facets, orthant, place, product } from "../src/index.js";
import { createCodec } from "../src/internal.js";
import { randomPatterns, shapeFromName, sparse } from "../src/index.js";

const codes = (problems) => problems.map(({ code }) => code);
const normal = (rows, cols) => Matrix.generate(rows, cols, createRandom(1).normal);
const answers = (placement) => placement.points.toRows().map(createCodec(placement).decode);

it.each([
  orthant(),
  sparse(),
  sparse({ neurons: 64 }),
  sparse().continuous(),
  facets().continuous(),
])("$name conforms", async (shape) => expect(await checkShape(shape)).toEqual([]));

it("makes the sparse shape again from its name and options", async () => {
  const { name, options } = sparse({ neurons: 40, active: 5 });
  const { active, polytope } = await place(shapeFromName(name, options), [[1, -1, 1]]);
  expect([active[0].length, polytope.encoders.rows]).toEqual([5, 40]);
  expect(() => shapeFromName("sparse:4")).toThrow(/neurons must be a whole number from 8/);
});

it("refuses a shape with a code as a factor", async () => {
  const shape = product({ shape: cube(), length: 2 }, { shape: orthant(), length: 2 });
  await expect(place(shape, [[1, -1, 1, -1]])).rejects.toThrow(/orthant/);
});

it("names a pattern with no bit on", async () => {
  const { problems } = await place(orthant(), [
    [1, 1, -1],
    [-1, -1, -1],
  ]);
  expect(problems).toMatchObject([{ code: "silent", patterns: [1] }]);
});

describe("the sparse shape", () => {
  it("spreads the patterns evenly, and reads back more of them than it has neurons", async () => {
    const shape = sparse({ neurons: 128 });
    const patterns = randomPatterns(shape, { count: 176, length: 32 });
    const placement = await place(shape, patterns);
    expect(answers(placement)).toEqual(patterns.toArray());
    const uses = placement.points
      .transpose()
      .toRows()
      .map((row) => row.reduce((a, b) => a + b));
    expect(Math.max(...uses) - Math.min(...uses)).toBeLessThanOrEqual(3);
  });

  it("names the patterns that its read-out misses", async () => {
    const shape = sparse({ neurons: 16 });
    const { problems } = await place(shape, randomPatterns(shape, { count: 32, length: 40 }));
    expect(codes(problems)).toEqual(["read-out"]);
    const tooMany = await place(shape.continuous(), normal(17, 4));
    expect(codes(tooMany.problems)).toEqual(["over-capacity", "read-out"]);
  });

  it.each([
    ["whole numbers", (x) => Math.round(1e6 + 50 * x)],
    ["decimals", (x) => Math.round(1000 * x) / 100 + 0],
  ])("gives %s back exactly", async (_, spell) => {
    const patterns = normal(60, 10)
      .toArray()
      .map((row) => row.map(spell));
    expect(answers(await place(sparse().continuous(), patterns))).toEqual(patterns);
  });

  it("names patterns that no weights from the cue can tell apart", async () => {
    const { warnings } = await place(sparse().continuous(), normal(80, 1));
    expect(codes(warnings)).toEqual(["faint"]);
  });

  it("gives copies the same neurons, and dead neurons no pattern", async () => {
    const patterns = randomPatterns(cube(), { count: 9, length: 20 }).selectRows([0, 1, 0, 2, 3]);
    const { active, code } = await place(sparse(), patterns, { dead: [0, 1, 2] });
    expect(active[2]).toEqual(active[0]);
    expect(Math.min(...code.active.indices)).toBeGreaterThan(2);
  });
});

it("starts facets in the order of the distances over the known entries", async () => {
  const patterns = [
    [0, 0, 9],
    [1, 0, 0],
    [5, 5, 5],
  ];
  const codec = createCodec(await place(facets().continuous(), patterns));
  expect([...codec.encodeCue([0, 0, NaN])]).toEqual([1, 0, -1]);
  expect([...codec.encodeCue([0, 0, 0])]).toEqual([expect.closeTo(-6 / 74), 1, 0]);
  expect([...codec.encodeCue([NaN, NaN, NaN])]).toEqual([0, 0, 0]);
  expect(() => codec.encodeCue([1e300, 0, 0])).toThrow(/far too large/);
  expect(() => codec.encodeCue([Infinity, 0, 0])).toThrow(/cue\[0\] must be a finite number/);
});
