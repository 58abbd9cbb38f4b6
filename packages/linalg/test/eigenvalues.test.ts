import fc from "fast-check";
import { EigenvalueDecomposition } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { InputError, largestRealEigenvalue, Matrix } from "../src/index.js";
import { normalMatrix, seeds } from "./helpers.js";

/** The second difference, whose eigenvalues are 2 − 2 cos(kπ / (n + 1)). */
function chain(size: number): Matrix {
  return Matrix.generate(size, size, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
}

const largest = (a: Matrix): number => largestRealEigenvalue((x) => a.apply(x), a.rows);
const largestOfAll = (a: Matrix): number =>
  Math.max(...new EigenvalueDecomposition(a.toArray()).realEigenvalues);

describe("largestRealEigenvalue", () => {
  it("is exact up to size 30", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 30 }), seeds, (size, seed) => {
        const a = normalMatrix(size, size, seed);
        expect(largest(a)).toBeCloseTo(largestOfAll(a), 8);
      }),
    );
  });

  it("is exact at size 30 when the top of the spectrum is crowded", () => {
    const a = Matrix.generate(30, 30, (i, j) => (i === j ? -(i ** 3) : 0));
    expect(largest(a)).toBeCloseTo(0, 8);
  });

  it("takes the real part, not the magnitude", () => {
    expect(
      largest(
        Matrix.from([
          [1, -9, 0],
          [9, 1, 0],
          [0, 0, -20],
        ]),
      ),
    ).toBeCloseTo(1, 10);
  });

  it("ends on a rotation, whose eigenvalues have no real part", () => {
    const rotation = new Matrix(5, 5);
    rotation.row(2)[3] = 1;
    rotation.row(3)[2] = -1;
    expect(largest(rotation)).toBeCloseTo(0, 10);
  });

  it("stops early on zero and on low rank", () => {
    expect(largest(new Matrix(50, 50))).toBe(0);
    expect(largest(Matrix.generate(500, 500, () => 1))).toBeCloseTo(500, 8);
    expect(largest(Matrix.generate(500, 500, () => -1))).toBeCloseTo(0, 8);
  });

  it("gives three digits for large matrices", () => {
    const top = 2 + 2 * Math.cos(Math.PI / 601);
    expect(Math.abs(largest(chain(600)) / top - 1)).toBeLessThan(1e-3);
    for (const seed of [1, 2, 3]) {
      const a = normalMatrix(120, 120, seed);
      expect(Math.abs(largest(a) / largestOfAll(a) - 1)).toBeLessThan(1e-3);
    }
  });

  it("refuses an empty matrix, a wrong size and NaN", () => {
    expect(() => largestRealEigenvalue((x) => x, 0)).toThrow(InputError);
    expect(() => largestRealEigenvalue((x) => x.slice(1), 3)).toThrow(InputError);
    expect(() => largestRealEigenvalue((x) => x.fill(NaN), 3)).toThrow(InputError);
  });
});
