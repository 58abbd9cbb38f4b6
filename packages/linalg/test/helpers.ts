import fc from "fast-check";
import { expect } from "vitest";
import { createRandom, gram, Matrix } from "../src/index.js";

export const seeds = fc.nat();

export function normalMatrix(rows: number, cols: number, seed: number, label = ""): Matrix {
  return Matrix.generate(rows, cols, createRandom(seed, label).normal);
}

export function signMatrix(rows: number, cols: number, seed: number): Matrix {
  const random = createRandom(seed);
  return Matrix.generate(rows, cols, () => 2 * random.integer(2) - 1);
}

export function identity(size: number): Matrix {
  return Matrix.generate(size, size, (i, j) => Number(i === j));
}

/** A B from its definition. */
export function product(a: Matrix, b: Matrix): Matrix {
  return Matrix.generate(a.rows, b.cols, (i, j) => {
    let sum = 0;
    for (let k = 0; k < a.cols; k++) sum += a.data[i * a.cols + k] * b.data[k * b.cols + j];
    return sum;
  });
}

type Numbers = Matrix | ArrayLike<number>;

export function expectClose(actual: Numbers, expected: Numbers, tolerance = 1e-10): void {
  const [a, b] = [actual, expected].map((x) => (x instanceof Matrix ? x.data : x));
  if (actual instanceof Matrix && expected instanceof Matrix) {
    expect([actual.rows, actual.cols]).toEqual([expected.rows, expected.cols]);
  }
  expect(a.length).toBe(b.length);
  let worst = 0;
  for (let i = 0; i < a.length; i++) worst = Math.max(worst, Math.abs(a[i] - b[i]));
  expect(worst).toBeLessThanOrEqual(tolerance);
}

/** Feasible by construction. Its rows take turns: an equality, a range, one side, the other. */
export function randomProgram(variables: number, constraints: number, seed: number) {
  const A = normalMatrix(constraints, variables, seed, "A");
  const inside = A.apply(normalMatrix(1, variables, seed, "x").data);
  return {
    P: gram(normalMatrix(variables, 2 * variables, seed, "P")),
    q: normalMatrix(1, variables, seed, "q").data,
    A,
    l: inside.map((value, i) => value - [0, 0.5, Infinity, 0.5][i % 4]),
    u: inside.map((value, i) => value + [0, 0.5, 0.5, Infinity][i % 4]),
  };
}
