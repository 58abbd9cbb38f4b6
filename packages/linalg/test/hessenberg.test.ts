import { EigenvalueDecomposition } from "ml-matrix";
import { expect, it } from "vitest";
import { hessenbergRealParts } from "../src/eigenvalues/hessenberg-real-parts.js";
import { createRandom, Matrix } from "../src/index.js";

function expectParts(matrix: Matrix, expected: number[]): void {
  const found = hessenbergRealParts(matrix).sort((a, b) => a - b);
  expect(found).toHaveLength(expected.length);
  expected.sort((a, b) => a - b).forEach((part, i) => expect(found[i]).toBeCloseTo(part, 6));
}

it.each([1, 2, 3, 4, 5, 8, 13, 20, 31])("agrees with ml-matrix at size %i", (size) => {
  for (let seed = 0; seed < 10; seed++) {
    const random = createRandom(seed);
    const matrix = Matrix.generate(size, size, (i, j) => (i <= j + 1 ? random.normal() : 0));
    expectParts(matrix, new EigenvalueDecomposition(matrix.toArray()).realEigenvalues);
  }
});

it.each([3, 4, 7, 16])("finds the %i roots of unity, on which plain shifts stall", (size) => {
  const cycle = Matrix.generate(size, size, (i, j) => +(i === (j + 1) % size));
  const cosines = Array.from({ length: size }, (_, k) => Math.cos((2 * Math.PI * k) / size));
  expectParts(cycle, cosines);
});

it("takes a zero matrix and a Jordan block", () => {
  expectParts(new Matrix(3, 3), [0, 0, 0]);
  const jordan = Matrix.generate(4, 4, (i, j) => (i === j ? 2 : +(i === j + 1)));
  expectParts(jordan, [2, 2, 2, 2]);
});
