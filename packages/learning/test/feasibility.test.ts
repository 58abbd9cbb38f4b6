import { cube, place, polygons, polytope, randomPatterns } from "@spikehedron/geometry";
import { Matrix, multiply } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { hebbian, learn, optimized, pseudoinverse } from "../src/index.js";
import { largestDifference, learnRandom } from "./helpers.js";

const random = (count) => randomPatterns(cube(), { count, length: 30 }).toArray();
const flip = (pattern, ...bits) => pattern.map((x, k) => (bits.includes(k) ? -x : x));
const learnCube = async (patterns, rule = optimized()) =>
  learn(await place(cube(), patterns), rule);
const oneApart = [...random(5), flip(random(5)[2], 7)];

describe("feasibility", () => {
  it.each([optimized(), pseudoinverse(), hebbian()])(
    "names two patterns one bit apart under $name",
    async (rule) => {
      const { problems } = await learnCube(oneApart, rule);
      expect(problems).toMatchObject([{ code: "one-apart", patterns: [2, 5] }]);
      expect(problems[0].message).toMatch(/^Patterns 2 and 5: they differ only in entry 7\./);
    },
  );

  it("names four patterns of which no two are at fault", async () => {
    // a − b − c + d is 0 in every bit but bit 0.
    const [a, ...others] = random(4);
    const four = [a, flip(a, 1, 2, 3), flip(a, 4, 5, 6), flip(a, 0, 1, 2, 3, 4, 5, 6)];
    const { problems } = await learnCube([...others, ...four]);
    expect(problems).toMatchObject([{ code: "conflict", patterns: [3, 4, 5, 6] }]);
  });

  it("accepts patterns that are equal, opposite, blank or two bits apart", async () => {
    const [a, b] = random(2);
    const patterns = [a, b, a, b.map((x) => -x), a.map(() => -1), flip(a, 3, 4)];
    const { problems, warnings, residuals } = await learnCube(patterns);
    expect(problems).toEqual([]);
    expect(warnings).toMatchObject([{ code: "duplicate", patterns: [0, 2] }]);
    expect(Math.max(...residuals)).toBeLessThan(1e-9);
  });

  it("says how many patterns the shape holds", async () => {
    expect((await learnCube(random(31))).problems[0].message).toMatch(/31 different.*at most 30/);
  });

  it("fits a conflict by least squares on request: the bit at fault decodes to 0", async () => {
    const { problems, warnings, residuals } = await learnCube(
      oneApart,
      optimized({ bestEffort: true }),
    );
    expect(problems).toEqual([]);
    expect(warnings[0].code).toBe("one-apart");
    residuals.forEach((residual, i) =>
      expect(residual).toBeCloseTo([2, 5].includes(i) ? 30 ** -0.5 : 0, 3),
    );
  });
});

describe("the reset window", () => {
  it("is 1 to 2 for the optimized rule on the cube", async () => {
    for (const count of [6, 30]) {
      const { window } = await learnRandom(optimized(), count, 100);
      expect(window.low).toBeCloseTo(1, 1);
      expect(window.high).toBeCloseTo(2, 8);
    }
  });

  it("is about 1 − a to 2 − a for the pseudoinverse rule, with a = p/K", async () => {
    const { window } = await learnRandom(pseudoinverse(), 40, 200);
    expect(window.low).toBeCloseTo(0.8, 1);
    expect(window.high).toBeCloseTo(1.8, 8);
  });

  it("ends at 1 − E_j · ξ of the nearest silent face on other shapes", async () => {
    const { window } = await learnRandom(optimized(), 6, 30, { shape: polygons(5) });
    expect(window.high).toBeCloseTo(1 - Math.cos(0.6 * Math.PI) / Math.cos(0.2 * Math.PI), 8);
  });

  it("is empty for a box far longer than it is wide", async () => {
    const shape = polytope({
      encoders: [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ],
      thresholds: [1, 1, 4, 4],
    });
    const { problems } = await learnRandom(optimized(), 6, 40, { shape });
    expect(problems).toMatchObject([{ code: "empty-window" }]);
  });
});

describe("wiring", () => {
  it.each([
    ["equal", cube()],
    ["unequal", polytope({ encoders: [[1], [-1]], thresholds: [1, 3] })],
  ])("is inhibitory, with b = κ(α n + γ − h), for %s thresholds", async (_, shape) => {
    const { wire, placement, E, D, H } = await learnRandom(optimized(), 8, 30, { shape });
    const { weights, inhibition, drive } = wire({ reset: 1.7, rate: 10 });
    const product = multiply(E, D);
    const expected = Matrix.generate(
      60,
      60,
      (i, j) => (i === j ? -1.7 : product.get(i, j)) - inhibition,
    );
    expect(largestDifference(weights.toDense(), expected)).toBeLessThan(1e-9);
    expect(Math.max(...expected.data)).toBeCloseTo(0, 9);
    const { thresholds } = placement.polytope;
    drive.forEach((b, i) => expect(b).toBeCloseTo(10 * (30 * inhibition + 1.7 - thresholds[i]), 7));
    // V − T at a stored pattern: 0 for its active neurons, and below 0 for the others.
    weights.apply(H.column(0)).forEach((input, i) => {
      if (H.get(i, 0)) expect(10 * input + drive[i]).toBeCloseTo(0, 7);
      else expect(10 * input + drive[i]).toBeLessThan(-1);
    });
  });
});
