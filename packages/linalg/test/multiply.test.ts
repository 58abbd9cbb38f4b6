import fc from "fast-check";
import { expect, it } from "vitest";
import { gram, Matrix, multiply, multiplyTransposed, SparseMatrix } from "../src/index.js";
import { expectClose, normalMatrix, product, seeds, signMatrix } from "./helpers.js";

const size = fc.nat(40);

it("multiplies as the definition says", () => {
  fc.assert(
    fc.property(size, size, size, seeds, (m, depth, n, seed) => {
      const [a, b] = [normalMatrix(m, depth, seed, "a"), normalMatrix(depth, n, seed, "b")];
      const expected = product(a, b);
      expectClose(multiply(a, b), expected);
      expectClose(multiply(SparseMatrix.from(a), b), expected);
      expectClose(multiplyTransposed(a, b.transpose()), expected);
      expectClose(gram(a), product(a, a.transpose()));
    }),
  );
});

it.each([
  [0, 5, 3],
  [3, 0, 5],
  [3, 5, 0],
])("multiplies empty matrices: %i, %i, %i", (m, depth, n) => {
  expect(multiply(new Matrix(m, depth), new Matrix(depth, n))).toEqual(new Matrix(m, n));
});

it("gives the Gram matrix of ±1 rows exactly, across several tiles", () => {
  const a = signMatrix(515, 259, 1);
  expectClose(gram(a), product(a, a.transpose()), 0);
});

it("multiplies by a sparse matrix with few entries", () => {
  const a = SparseMatrix.generate(50, 40, (i) => [
    [i % 40, 2],
    [(7 * i) % 40, -3],
  ]);
  const b = normalMatrix(40, 33, 1);
  expectClose(multiply(a, b), product(a.toDense(), b));
});

it("refuses sizes that do not agree", () => {
  expect(() => multiply(new Matrix(2, 3), new Matrix(2, 3))).toThrow("2×3 by 2×3");
  expect(() => multiplyTransposed(new Matrix(0, 3), new Matrix(2, 4))).toThrow("equally long");
});
