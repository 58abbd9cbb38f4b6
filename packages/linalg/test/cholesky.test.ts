import fc from "fast-check";
import { expect, it } from "vitest";
import { cholesky, gram, InputError, Matrix, multiply } from "../src/index.js";
import { expectClose, identity, normalMatrix, seeds, signMatrix } from "./helpers.js";

it("factors a matrix that is known by hand", () => {
  const factor = cholesky(
    Matrix.from([
      [2, 2],
      [2, 4],
    ]),
  );
  expect([...factor.pivots]).toEqual([1, 0]);
  // L = [2 0; 1 1], and the pivots' rows of b are 6 and 5.
  expect(factor.forward(Matrix.from([[5], [6]])).toArray()).toEqual([[3], [2]]);
  expect(factor.backward(Matrix.from([[3], [2]])).toArray()).toEqual([[2], [0.5]]);
});

it("finds the rank, an orthonormal basis and a solution", () => {
  fc.assert(
    fc.property(fc.nat(110), fc.nat(110), seeds, (rank, spare, seed) => {
      const a = multiply(
        normalMatrix(rank + spare + 3, rank, seed),
        normalMatrix(rank, rank + 9, seed, "b"),
      );
      const g = gram(a);
      const factor = cholesky(g);
      expect(factor.rank).toBe(rank);
      expectClose(gram(factor.forward(a)), identity(rank), 1e-8);
      expectClose(multiply(g, factor.backward(factor.forward(a))), a, 1e-7);
    }),
  );
});

it.each([
  [12, 40],
  [100, 101],
  [100, 150],
  [400, 700],
])("gives the active neurons of the %i-cube rank K + 1, for %i patterns", (length, count) => {
  const patterns = signMatrix(count, length, length);
  const active = Matrix.generate(count, 2 * length, (i, j) =>
    Number(patterns.get(i, j % length) === (j < length ? 1 : -1)),
  );
  expect(cholesky(gram(active)).rank).toBe(length + 1);
});

it("finds one dependent row among hundreds", () => {
  const rows = signMatrix(299, 300, 1).toRows();
  const sum = rows[3].map((value, j) => value + rows[100][j] - rows[298][j]);
  expect(cholesky(gram(Matrix.from([...rows, sum]))).rank).toBe(299);
});

it("keeps the first of equal rows, and no zero row", () => {
  const rows = signMatrix(60, 80, 1).toRows();
  const { pivots } = cholesky(gram(Matrix.from([...rows, ...rows, new Float64Array(80)])));
  expect([...pivots.toSorted()]).toEqual([...rows.keys()]);
});

it.each([1, 2, 3])("solves a square ±1 system accurately (seed %i)", (seed) => {
  const a = signMatrix(400, 400, seed);
  const factor = cholesky(gram(a));
  expect(factor.rank).toBe(400);
  const inverse = multiply(a.transpose(), factor.backward(factor.forward(identity(400))));
  expectClose(multiply(a, inverse), identity(400), 1e-7);
});

it("does not depend on the scale, and leaves its inputs alone", () => {
  const g = gram(normalMatrix(9, 5, 1));
  const before = g.data.slice();
  const factor = cholesky(g);
  factor.backward(factor.forward(g));
  expect(g.data).toEqual(before);
  for (const scale of [1e-100, 1e100]) {
    expect(
      cholesky(
        new Matrix(
          9,
          9,
          before.map((value) => value * scale),
        ),
      ).rank,
    ).toBe(5);
  }
});

it("takes empty and zero matrices", () => {
  expect(cholesky(new Matrix(0, 0)).rank).toBe(0);
  const factor = cholesky(new Matrix(3, 3));
  expect(factor.backward(factor.forward(identity(3)))).toEqual(new Matrix(3, 3));
});

it("refuses wrong sizes and NaN", () => {
  expect(() => cholesky(new Matrix(2, 3))).toThrow(InputError);
  expect(() => cholesky(Matrix.generate(2, 2, () => NaN))).toThrow(InputError);
  expect(() => cholesky(identity(2)).forward(identity(3))).toThrow("b must have 2 rows");
  expect(() => cholesky(identity(2)).backward(identity(3))).toThrow("c must have 2 rows");
});
