import fc from "fast-check";
import { expect, it } from "vitest";
import { cholesky, gram, solveLeastNorm } from "../src/index.js";
import { expectClose, identity, normalMatrix, product, seeds, signMatrix } from "./helpers.js";

it("shares one equation equally among its unknowns", () => {
  const { solution, rank, residual } = solveLeastNorm([[1, 1, 1, 1]], [[2]]);
  expectClose(solution.data, [0.5, 0.5, 0.5, 0.5]);
  expect([rank, residual]).toEqual([1, 0]);
});

it("averages equations that conflict, and reports the residual", () => {
  const { solution, rank, residual } = solveLeastNorm(
    [
      [1, 0],
      [1, 0],
    ],
    [[1], [-3]],
  );
  expectClose([...solution.data, rank, residual], [-1, 0, 1, 2]);
});

it("meets Penrose's four conditions at any size and rank", () => {
  const spare = fc.nat(12);
  fc.assert(
    fc.property(spare, spare, spare, seeds, (rank, moreRows, moreCols, seed) => {
      const a = product(
        normalMatrix(rank + moreRows, rank, seed),
        normalMatrix(rank, rank + moreCols, seed, "b"),
      );
      const { solution: x, rank: found } = solveLeastNorm(a, identity(a.rows));
      const [ax, xa] = [product(a, x), product(x, a)];
      expect(found).toBe(rank);
      expectClose(product(ax, a), a, 1e-7);
      expectClose(product(xa, x), x, 1e-6);
      expectClose(ax, ax.transpose(), 1e-7);
      expectClose(xa, xa.transpose(), 1e-7);
    }),
  );
});

it("agrees with Aᵀ (A Aᵀ)⁻¹ by the Cholesky factorization", () => {
  const a = normalMatrix(20, 30, 1);
  const factor = cholesky(gram(a));
  const expected = product(a.transpose(), factor.backward(factor.forward(identity(20))));
  expectClose(solveLeastNorm(a, identity(20)).solution, expected);
});

it("keeps a singular value that is small, but above rounding", () => {
  const a = [
    [1, 0],
    [0, 1e-10],
  ];
  const { solution, rank } = solveLeastNorm(a, [[1], [3e-10]]);
  expectClose([...solution.data, rank], [1, 3, 2]);
});

it("solves a square ±1 system to rounding", () => {
  const [a, x] = [signMatrix(300, 300, 1), signMatrix(300, 2, 2)];
  const { solution, rank, residual } = solveLeastNorm(a, product(a, x));
  expect(rank).toBe(300);
  expect(residual).toBeLessThan(1e-11);
  expectClose(solution, x);
});

it("refuses sides of different heights", () => {
  expect(() => solveLeastNorm([[1]], [[1], [2]])).toThrow("b must have 1 rows");
});
