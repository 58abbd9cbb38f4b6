import fc from "fast-check";
import { Matrix as MlMatrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import {
  addScaled,
  dot,
  gram,
  InputError,
  LowRankMatrix,
  Matrix,
  multiply,
  multiplyTransposed,
  norm,
  SparseMatrix,
  type LinearMap,
} from "../src/index.js";
import { expectClose, normalMatrix, product, seeds } from "./helpers.js";

const size = fc.integer({ min: 1, max: 11 });

function mostlyZeros(rows: number, cols: number, seed: number): Matrix {
  return new Matrix(
    rows,
    cols,
    normalMatrix(rows, cols, seed).data.map((x) => (x > 0.5 ? x : 0)),
  );
}

function expectActsAs(map: LinearMap, dense: Matrix, seed: number): void {
  const x = normalMatrix(dense.cols, 1, seed, "x");
  expectClose(map.toDense(), dense);
  expectClose(map.apply(x.data), product(dense, x).data);
  expectClose(map.apply([...x.data]), product(dense, x).data);
  const last = dense.cols - 1;
  expectClose(
    map.column(last),
    dense.toArray().map((row) => row[last]),
  );
  expect(() => map.apply(new Float64Array(dense.cols + 1))).toThrow(InputError);
  expect(() => map.column(dense.cols)).toThrow(InputError);
}

describe("Matrix", () => {
  const rows = [
    [1, 2, 3],
    [4, 5, 6],
  ];

  it("multiplies an ml-matrix, as JavaScript allows", () => {
    const [row, column] = [new MlMatrix([[1, 2]]), new MlMatrix([[3], [4]])];
    const products = [gram(row), multiplyTransposed(row, row), multiply(row, column)];
    expect(products.map(({ data }) => [...data])).toEqual([[5], [5], [11]]);
  });

  it("reads nested arrays, flat data and ml-matrix alike", () => {
    const flat = { rows: 2, cols: 3, data: rows.flat() };
    for (const input of [rows, rows.map((row) => Int8Array.from(row)), flat, new MlMatrix(rows)]) {
      expect(Matrix.from(input).toArray()).toEqual(rows);
    }
  });

  it.each([
    [[[1, 2], [3]], /patterns\[1\].* must have 2 entries, but has 1/],
    [[[1, NaN]], /patterns\[0\]\[1\] must be a finite number, but is NaN/],
    [[[1], [-Infinity]], /patterns\[1\]\[0\]/],
    [[[null]], /but is null/],
    [[["1"]], /but is "1"/],
    [[1, 2], /patterns\[0\] must be a list/],
    ["text", /patterns must be a list of rows/],
    [{ rows: 2, cols: 2, data: [1] }, /must have 4 entries/],
    [{ rows: 1, cols: 2, data: [1, null] }, /patterns\[0\]\[1\].* but is null/],
    [{ rows: 1, cols: 1, data: null }, /must be a list of numbers/],
  ])("names the fault in %j", (input, message) => {
    expect(() => Matrix.from(input as never, "patterns")).toThrow(message);
  });

  it("refuses a size past the limit before it allocates", () => {
    expect(() => new Matrix(1e6, 1e6)).toThrow(/past the limit/);
  });

  it("does not let an index run into the next row", () => {
    expect(() => Matrix.from(rows).get(0, 3)).toThrow(/no column 3/);
    expect(() => Matrix.from(rows).row(-1)).toThrow(/no row -1/);
  });

  it("gives rows as views and selections as copies", () => {
    const matrix = Matrix.from(rows);
    const selected = matrix.selectRows([1, 1, 0]);
    matrix.row(1)[0] = 9;
    expect(matrix.get(1, 0)).toBe(9);
    expect(selected.toArray()).toEqual([rows[1], rows[1], rows[0]]);
  });

  it("transposes", () => {
    const matrix = normalMatrix(37, 19, 1);
    expect(matrix.transpose()).toEqual(Matrix.generate(19, 37, (i, j) => matrix.get(j, i)));
  });

  it("applies itself as its entries say", () => {
    fc.assert(
      fc.property(size, size, seeds, (m, n, seed) => {
        const matrix = normalMatrix(m, n, seed);
        expectActsAs(matrix, matrix, seed);
      }),
    );
  });
});

describe("SparseMatrix", () => {
  it("acts as the dense matrix does", () => {
    fc.assert(
      fc.property(size, size, seeds, (m, n, seed) => {
        const dense = mostlyZeros(m, n, seed);
        expectActsAs(SparseMatrix.from(dense), dense, seed);
        expectActsAs(SparseMatrix.from(dense).transpose(), dense.transpose(), seed);
      }),
    );
  });

  it("sorts entries, adds repeats and drops zeros", () => {
    const sparse = SparseMatrix.generate(1, 4, () => [
      [3, 1],
      [0, 2],
      [3, 4],
      [1, 1],
      [1, -1],
    ]);
    expect(sparse.entries(0)).toEqual([
      [0, 2],
      [3, 5],
    ]);
  });

  it.each([
    [4, 1],
    [-1, 1],
    [0.5, 1],
    [NaN, 1],
    [0, NaN],
  ])("refuses column %d with value %d", (column, value) => {
    expect(() => SparseMatrix.generate(1, 4, () => [[column, value]])).toThrow(InputError);
  });

  it("refuses row starts that fall", () => {
    const [starts, indices] = [Int32Array.of(0, 2, 1), Int32Array.of(0)];
    const data = { rows: 2, cols: 2, starts, indices, values: Float64Array.of(1) };
    expect(() => new SparseMatrix(data)).toThrow(/never fall/);
  });
});

describe("LowRankMatrix", () => {
  it("acts as left · right + sparse + offset", () => {
    fc.assert(
      fc.property(size, size, fc.nat(4), seeds, (m, n, rank, seed) => {
        const [left, right] = [normalMatrix(m, rank, seed), normalMatrix(rank, n, seed, "right")];
        const sparse = mostlyZeros(m, n, seed);
        const base = product(left, right);
        const dense = Matrix.generate(m, n, (i, j) => base.get(i, j) + sparse.get(i, j) - 0.25);
        const parts = new LowRankMatrix({
          left,
          right,
          sparse: SparseMatrix.from(sparse),
          offset: -0.25,
        });
        expectActsAs(parts, dense, seed);
        expectClose(parts.selectRows([m - 1, 0]), dense.selectRows([m - 1, 0]));
      }),
    );
  });

  it("refuses parts that do not fit", () => {
    expect(() => new LowRankMatrix({ left: [[1, 2]], right: [[1]] })).toThrow(/1×2, 1×1/);
  });
});

it("has vector operations that check their lengths", () => {
  const target = Float64Array.of(1, 1);
  addScaled(target, 2, [1, 1.5]);
  expect([norm(target), dot(target, [1, -1])]).toEqual([5, -1]);
  expect(() => dot([1], [1, 2])).toThrow(InputError);
  expect(() => addScaled(target, 1, [1])).toThrow(InputError);
});
