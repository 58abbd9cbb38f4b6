import { polygons } from "@spikehedron/geometry";
import { createRandom, Matrix, multiply, scs, solveLeastNorm } from "@spikehedron/linalg";
import { expect, it } from "vitest";
import { optimized } from "../src/index.js";
import { largestDifference, learnRandom } from "./helpers.js";

const largest = ({ data }) => Math.max(...data.map(Math.abs));
function randomMask(rows, cols, share) {
  const random = createRandom(3);
  return Matrix.generate(rows, cols, () => +(random.uniform() < share));
}

it("keeps every |D| within the largest weight, and still meets D H = X", async () => {
  const free = await learnRandom(optimized(), 5, 24);
  const maxWeight = 0.85 * largest(free.D);
  const { D, H, X, E, problems } = await learnRandom(optimized({ maxWeight }), 5, 24);
  expect(problems).toEqual([]);
  expect(largest(D)).toBeLessThanOrEqual(maxWeight);
  expect(largestDifference(multiply(D, H), X)).toBeLessThan(1e-5);
  for (let j = 0; j < 48; j++) expect(multiply(E, D).get(j, j)).toBeCloseTo(0, 9);
});

it("under a mask on D, equals a least-norm solve over the allowed columns", async () => {
  const mask = randomMask(24, 48, 0.7);
  const { D, H, X } = await learnRandom(optimized({ mask }), 4, 24);
  const rows = X.toRows().map((target, k) => {
    const allowed = Matrix.generate(4, 48, (mu, j) =>
      j % 24 === k ? 0 : mask.get(k, j) * H.get(j, mu),
    );
    return solveLeastNorm(allowed, new Matrix(4, 1, target)).solution.data;
  });
  expect(largestDifference(D, Matrix.from(rows))).toBeLessThan(1e-5);
  expect(D.data.filter((value, i) => mask.data[i] === 0 && value !== 0)).toHaveLength(0);
});

it("under a mask on W, leaves out each forbidden connection on any shape", async () => {
  const mask = randomMask(80, 80, 0.9);
  const { D, E, H, X } = await learnRandom(optimized({ mask }), 3, 16, { shape: polygons(5) });
  expect(largestDifference(multiply(D, H), X)).toBeLessThan(1e-5);
  const forbidden = multiply(E, D).data.filter((_, i) => mask.data[i] === 0);
  expect(largest({ data: forbidden })).toBeLessThan(1e-6);
});

it("reports limits that cannot be met, or fits as well as they allow", async () => {
  // 23 active neurons of weight 0.02 reach 0.46 of the target of 1.
  const strict = await learnRandom(optimized({ maxWeight: 0.02 }), 1, 24);
  expect(strict.problems).toMatchObject([{ code: "limits", patterns: [0] }]);
  const fit = await learnRandom(optimized({ maxWeight: 0.02, bestEffort: true }), 1, 24);
  expect(fit.problems).toEqual([]);
  expect(fit.residuals[0]).toBeCloseTo(0.54, 4);
});

it("says that a solver did not converge, rather than that the limits cannot be met", async () => {
  const maxWeight = 0.85 * largest((await learnRandom(optimized(), 5, 24)).D);
  const solver = scs({ maxIterations: 2 });
  const { problems } = await learnRandom(optimized({ maxWeight, solver }), 5, 24);
  expect(problems).toMatchObject([
    { code: "not-converged", message: expect.stringContaining("did not converge") },
  ]);
});

it("refuses limits that make no sense", async () => {
  expect(() => optimized({ maxWeight: -1 })).toThrow(/maxWeight must be/);
  await expect(learnRandom(optimized({ mask: [[1]] }), 2, 10)).rejects.toThrow(/20×20.*10×20/);
});
