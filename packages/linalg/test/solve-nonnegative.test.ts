import fc from "fast-check";
import { expect, it } from "vitest";
import { dot, gram, InputError, Matrix, solveNonnegative, solveQp } from "../src/index.js";
import { expectClose, identity, normalMatrix, seeds, signMatrix } from "./helpers.js";

/** The conditions that make x the minimizer of a convex problem. */
function expectOptimal(g: Matrix, linear: Float64Array, free: number[] = []): void {
  const { x, status } = solveNonnegative(g, linear, { free });
  expect(status).toBe("solved");
  const faults = g.apply(x).map((product, j) => {
    const slope = product + linear[j];
    return free.includes(j) ? slope : Math.min(x[j], slope);
  });
  expectClose(faults, new Float64Array(g.rows), 1e-7);
}

/** The shortest w with A w ≥ 1 in the first two rows, as equalities, and A w ≥ 0 in the others. */
function faceTargets(count: number): Float64Array {
  return new Float64Array(count).fill(-1, 0, 2);
}

it("clips at zero when G is the identity, but for free entries", () => {
  const { x } = solveNonnegative(identity(4), [-2, 3, 0, 5], { free: [3] });
  expect([...x]).toEqual([2, 0, 0, -5]);
});

it("solves least squares of any rank", () => {
  const size = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(size, size, seeds, (count, rank, seed) => {
      const a = normalMatrix(count, rank, seed);
      expectOptimal(gram(a), a.apply(normalMatrix(1, rank, seed, "b").data), [0]);
    }),
  );
});

it("copes with repeated, opposite and zero rows", () => {
  const a = Matrix.from([
    [1, 1],
    [1, 1],
    [-1, -1],
    [0, 0],
    [1, -1],
  ]);
  expectOptimal(gram(a), Float64Array.of(-1, -1, 1, 0, -2), [0, 1]);
});

it("fits a face to hundreds of patterns", () => {
  expectOptimal(gram(signMatrix(340, 200, 1)), faceTargets(340), [0, 1]);
});

it("is unbounded when w ≥ 1 and −w ≥ 1 conflict", () => {
  expect(solveNonnegative(gram(Matrix.from([[1], [-1]])), [-1, -1]).status).toBe("unbounded");
  expect(solveNonnegative(new Matrix(1, 1), [1], { free: [0] }).status).toBe("unbounded");
});

it("agrees with the QP solver on the primal, where about half of the faces exist", async () => {
  const statuses = new Set<string>();
  for (let seed = 0; seed < 30; seed++) {
    const A = signMatrix(24, 12, seed);
    const linear = faceTargets(24);
    const l = linear.map((value) => -value);
    const u = l.map((bound, i) => (i < 2 ? bound : Infinity));
    const primal = await solveQp({ P: identity(12), q: new Float64Array(12), A, l, u });
    const { x, status } = solveNonnegative(gram(A), linear, { free: [0, 1] });
    statuses.add(status);
    expect(status).toBe(primal.status === "infeasible" ? "unbounded" : primal.status);
    if (status === "solved") expectClose(A.transpose().apply(x), primal.x, 1e-5);
  }
  expect(statuses).toEqual(new Set(["solved", "unbounded"]));
});

it("finds a face that is far away because two constraints nearly conflict", () => {
  const a = Matrix.from([
    [1, 1e-6],
    [-1, 1e-6],
  ]);
  const { x, status } = solveNonnegative(gram(a), [-1, -1]);
  expect(status).toBe("solved");
  expect(dot(a.column(1), x) / 1e6).toBeCloseTo(1, 3);
});

it("takes an empty problem, and refuses a faulty one", () => {
  expect(solveNonnegative(new Matrix(0, 0), []).status).toBe("solved");
  expect(() => solveNonnegative(identity(2), [1])).toThrow(InputError);
  expect(() => solveNonnegative(identity(2), [1, 1], { free: [2] })).toThrow(InputError);
  expect(() =>
    solveNonnegative(
      Matrix.generate(1, 1, () => NaN),
      [1],
    ),
  ).toThrow(InputError);
});
