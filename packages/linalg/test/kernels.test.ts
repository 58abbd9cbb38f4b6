import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Matrix } from "../src/index.js";
import type { Kernels } from "../src/kernels/kernels.js";
import { plainKernels } from "../src/kernels/plain-kernels.js";
import { loadSimdKernels } from "../src/kernels/simd-kernels.js";
import { View } from "../src/kernels/view.js";
import { expectClose, normalMatrix, product, seeds, signMatrix } from "./helpers.js";

const simd = loadSimdKernels()!;

/** Sizes around the edges of a block and of a tile. */
const size = fc.oneof({ arbitrary: fc.nat(9), weight: 2 }, fc.constantFrom(33, 255, 256, 257, 261));

function viewOf(matrix: Matrix, byColumns: boolean): View {
  return byColumns ? View.of(matrix.transpose()).transposed() : View.of(matrix);
}

function expectAgreement(run: (kernels: Kernels) => View): void {
  expectClose(run(simd).data, run(plainKernels).data);
}

describe("the SIMD kernels", () => {
  it("add the same products as the plain loops", () => {
    fc.assert(
      fc.property(size, size, size, fc.boolean(), seeds, (m, n, depth, byColumns, seed) => {
        const a = View.of(normalMatrix(m, depth, seed, "a"));
        const b = viewOf(normalMatrix(n, depth, seed, "b"), byColumns);
        expectAgreement((kernels) => {
          const c = View.of(normalMatrix(m, n, seed, "c"));
          kernels.addProducts(c, -0.5, a, b);
          return c;
        });
      }),
    );
  });

  it("count the same shared bits as the plain loops", () => {
    const words = Matrix.generate(261, 259, (i, j) => Math.imul(i + 259 * j, 0x9e3779b9));
    const [a, b] = [View.of(words), View.of(words).block(1, 0, 5)];
    for (const [rows, cols] of [
      [a, b],
      [b, a],
    ]) {
      expectAgreement((kernels) => {
        const c = View.of(new Matrix(rows.rows, cols.rows));
        kernels.addSharedBits(c, 1, rows, cols);
        return c;
      });
    }
  });

  it.each([
    [0, 3],
    [3, 0],
    [1, 1],
    [7, 5],
    [256, 4],
    [259, 258],
    [515, 3],
  ])("substitute as the plain loops do, at size %i with %i rows", (n, count) => {
    const noise = normalMatrix(n, n, 1);
    const lower = Matrix.generate(n, n, (i, j) =>
      i < j ? NaN : i === j ? 2 : noise.get(i, j) / n,
    );
    expectAgreement((kernels) => {
      const x = viewOf(normalMatrix(count, n, 2), true);
      kernels.substitute(View.of(lower), x);
      return x;
    });
  });

  it("carry nothing over from one job to the next", () => {
    const spoiled = View.of(Matrix.generate(12, 12, () => NaN));
    simd.addProducts(spoiled, 1, spoiled, spoiled);
    const [a, c] = [signMatrix(5, 7, 1), new Matrix(5, 5)];
    simd.addProducts(View.of(c), 1, View.of(a), View.of(a));
    expectClose(c, product(a, a.transpose()), 0);
  });
});

describe("without WebAssembly", () => {
  afterEach(() => vi.unstubAllGlobals());

  it("products and solves still work", async () => {
    vi.resetModules();
    const fresh = await import("../src/index.js");
    vi.stubGlobal("WebAssembly", undefined);
    expect(loadSimdKernels()).toBeUndefined();
    const [a, x] = [normalMatrix(70, 60, 1), normalMatrix(60, 3, 2)];
    expectClose(fresh.solveLeastNorm(a, product(a, x)).solution.data, x.data);
  });
});
