import { cube, facets, fitted, polygons, polytope, product } from "@spikehedron/geometry";
import { dot, gram, Matrix, multiply, solveLeastNorm } from "@spikehedron/linalg";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hebbian, optimized, pseudoinverse, ruleFromName } from "../src/index.js";
import { largestDifference, learnRandom } from "./helpers.js";

const mirrored = (A) => Matrix.from(A.toRows().map((row) => [...row, ...row.map((a) => -a)]));

describe("on the cube", () => {
  it("the Hebbian rule is [A, −A] with A = X Xᵀ / K, and warns of its residual", async () => {
    const { D, X, warnings } = await learnRandom(hebbian(), 5, 16);
    const A = gram(X);
    expect(
      largestDifference(
        D,
        mirrored(
          new Matrix(
            16,
            16,
            A.data.map((a) => a / 16),
          ),
        ),
      ),
    ).toBeLessThan(1e-12);
    expect(warnings.map(({ code }) => code)).toContain("large-residual");
  });

  it("the pseudoinverse rule is [A, −A] with A = X X⁺", async () => {
    const { D, X, residuals } = await learnRandom(pseudoinverse(), 5, 16);
    const A = solveLeastNorm(X.transpose(), X.transpose()).solution;
    expect(largestDifference(D, mirrored(A))).toBeLessThan(1e-10);
    expect(Math.max(...residuals)).toBeLessThan(1e-10);
  });

  it("the optimized rule equals a least-norm solve of each row without its own neurons", async () => {
    const sizes = fc.record({
      K: fc.integer({ min: 20, max: 31 }),
      p: fc.integer({ min: 1, max: 14 }),
      seed: fc.nat(),
    });
    const property = fc.asyncProperty(sizes, async ({ K, p, seed }) => {
      const { D, H, X, problems } = await learnRandom(optimized(), p, K, { seed });
      fc.pre(problems.length === 0);
      const rows = X.toRows().map((target, k) => {
        const others = Matrix.generate(p, 2 * K, (mu, j) => (j % K === k ? 0 : H.get(j, mu)));
        return solveLeastNorm(others, new Matrix(p, 1, target)).solution.data;
      });
      expect(largestDifference(D, Matrix.from(rows))).toBeLessThan(1e-8);
    });
    await fc.assert(property, { numRuns: 12 });
  });

  it("the optimized rule is still exact at p = K, but no reset is stable there", async () => {
    const { problems, residuals } = await learnRandom(optimized(), 60, 60);
    expect(problems.map(({ code }) => code)).toEqual(["empty-window"]);
    expect(Math.max(...residuals)).toBeLessThan(1e-6);
  });
});

describe.each([
  polygons(5),
  fitted(),
  polytope({ encoders: [[1], [-1]], thresholds: [1, 3] }),
  product({ shape: cube(), length: 5 }, { shape: polygons(6), length: 7 }),
])("on $name", (shape) => {
  it("the optimized rule is the least-norm D with D H = X and E_j · D_j = 0", async () => {
    const { D, E, H, X } = await learnRandom(optimized(), 4, 12, { shape });
    const [K, N] = [D.rows, D.cols];
    const constraint = (entry) => Matrix.generate(K, N, entry).data;
    const targets = X.toRows().flatMap((_, row) =>
      [0, 1, 2, 3].map((mu) => constraint((k, j) => (k === row ? H.get(j, mu) : 0))),
    );
    const selves = E.toRows().map((e, own) => constraint((k, j) => (j === own ? e[k] : 0)));
    const values = new Matrix(4 * K + N, 1, Float64Array.from([...X.data, ...selves.map(() => 0)]));
    const { solution } = solveLeastNorm([...targets, ...selves], values);
    expect(largestDifference(D, solution)).toBeLessThan(1e-6);
  });

  it("the pseudoinverse rule meets D H = X, and the Hebbian rule does for one pattern", async () => {
    for (const [rule, count] of [
      [pseudoinverse(), 4],
      [hebbian(), 1],
    ] as const) {
      const { D, H, X } = await learnRandom(rule, count, 12, { shape });
      expect(largestDifference(multiply(D, H), X)).toBeLessThan(1e-9);
    }
  });
});

it("keeps the weights small where few of many fitted faces are in use", async () => {
  const { decoders, residuals, wire } = await learnRandom(optimized(), 20, 300, {
    shape: fitted(),
  });
  expect(decoders.right.rows).toBe(20 * 4);
  expect(wire({ reset: 0.6, rate: 10 }).weights.sparse.values).toHaveLength(600);
  expect(Math.max(...residuals)).toBeLessThan(1e-9);
});

it("takes D = X on facets, self-connections and all", async () => {
  const { D, E, X } = await learnRandom(optimized(), 30, 16, { shape: facets() });
  expect(largestDifference(D, X)).toBe(0);
  expect(dot(E.row(3), D.column(3))).toBe(1);
});

it("finds a rule by its name", () => {
  expect(ruleFromName("pseudoinverse").name).toBe("pseudoinverse");
  expect(() => ruleFromName("oja")).toThrow(/hebbian, pseudoinverse, optimized, clipped or online/);
});
