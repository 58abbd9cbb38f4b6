import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createRandom, gram, Matrix, scs, solveNonnegative, solveQp } from "../src/index.js";
import { expectClose, identity, normalMatrix, randomProgram, seeds } from "./helpers.js";

const RUNS = { seed: 12, numRuns: 40 };

/** Factors from 10⁻⁸ to 10⁸. */
function factors(count, seed, label) {
  const random = createRandom(seed, label);
  return Array.from({ length: count }, () => 10 ** (16 * random.uniform() - 8));
}

/** The same program with other units for each variable, each row and the objective. */
function inOtherUnits({ P, q, A, l, u }, seed) {
  const [units, rows] = [factors(q.length, seed, "units"), factors(l.length, seed, "rows")];
  const [cost] = factors(1, seed, "cost");
  const program = {
    P: Matrix.generate(P.rows, P.cols, (j, k) => cost * P.get(j, k) * (units[j] * units[k])),
    q: q.map((value, j) => cost * value * units[j]),
    A: Matrix.generate(A.rows, A.cols, (i, j) => rows[i] * A.get(i, j) * units[j]),
    l: l.map((bound, i) => rows[i] * bound),
    u: u.map((bound, i) => rows[i] * bound),
  };
  return { program, back: (x) => x.map((value, j) => value * units[j]) };
}

function withRows({ A, l, u, ...objective }, rows, lows, highs) {
  return {
    ...objective,
    A: Matrix.from([...A.toRows(), ...rows]),
    l: [...l, ...lows],
    u: [...u, ...highs],
  };
}

const forSeeds = (test) => fc.assert(fc.asyncProperty(seeds, test), RUNS);

describe("solveQp", () => {
  it.each([
    [1e8, 0, -1, 1, 0],
    [1, 0, 1e7, Infinity, 1e7],
    [1, 0, 1, 1e20, 1],
    [1, 0, 1, 1e19, 1],
    [2, -2, -1e9, 1e9, 1],
    [1, -1e8, 0, Infinity, 1e8],
    [1, 0, 1e-12, 1, 1e-12],
    [1e-12, 1, -1, 1, -1],
    [1, 1e8, 0, Infinity, 0],
    [0, -1, -1, 1e15, 1e15],
    [0, 0, 2, 2, 2],
  ])("with P = %d and q = %d between %d and %d finds %d", async (P, q, l, u, expected) => {
    const { status, x } = await solveQp({ P: [[P]], q: [q], A: [[1]], l: [l], u: [u] });
    expect(status).toBe("solved");
    expectClose(x, [expected], 1e-6 * Math.abs(expected));
  });

  it("takes 1e20 for no bound", async () => {
    const { status } = await solveQp({ P: [[0]], q: [-1], A: [[1]], l: [0], u: [1e20] });
    expect(status).toBe("unbounded");
  });

  it("resolves a variable that hardly counts in the objective", async () => {
    const box = { A: identity(2), l: [-1, -1], u: [1, 1] };
    const linear = await solveQp({ ...box, P: new Matrix(2, 2), q: [1, -1e-8] });
    expect(linear.status).toBe("solved");
    expectClose(linear.x, [-1, 1], 1e-5);
    const P = Matrix.generate(2, 2, (i, j) => +(i === j) * [1e10, 1][i]);
    expectClose((await solveQp({ ...box, P, q: [-5e9, -0.5] })).x, [0.5, 0.5], 1e-5);
  });

  it("refuses a saddle beside a far steeper valley", async () => {
    const P = Matrix.generate(2, 2, (i, j) => +(i === j) * [1e10, -1][i]);
    await expect(solveQp({ P, q: [0, 0], A: [], l: [], u: [] })).rejects.toThrow(/semidefinite/);
  });

  it("finds the same minimum in any units", () =>
    forSeeds(async (seed) => {
      const plain = randomProgram(8, 1 + (seed % 14), seed);
      const { program, back } = inOtherUnits(plain, seed);
      const { status, x } = await solveQp(program);
      expect(status).toBe("solved");
      expectClose(back(x), (await solveQp(plain)).x, 1e-4);
    }));

  it("finds the same corner of a linear program in any units", () =>
    forSeeds(async (seed) => {
      const free = { ...randomProgram(6, seed % 8, seed), P: new Matrix(6, 6) };
      const plain = withRows(free, identity(6).toRows(), Array(6).fill(-9), Array(6).fill(9));
      const { program, back } = inOtherUnits(plain, seed);
      const { status, x } = await solveQp(program);
      expect(status).toBe("solved");
      expectClose(back(x), (await solveQp(plain)).x, 1e-3);
    }));

  it("finds a contradiction in any units", () =>
    forSeeds(async (seed) => {
      const feasible = randomProgram(8, 3 + (seed % 10), seed);
      // The sum of two rows cannot exceed the sum of their upper bounds.
      const sum = feasible.A.row(1).map((value, j) => value + feasible.A.get(2, j));
      const plain = withRows(feasible, [sum], [feasible.u[1] + feasible.u[2] + 0.1], [Infinity]);
      expect((await solveQp(inOtherUnits(plain, seed).program)).status).toBe("infeasible");
    }));

  it("finds an endless descent in any units", () =>
    forSeeds(async (seed) => {
      // Three rows and a P of rank 3 leave two of the eight directions free.
      const plain = { ...randomProgram(8, 3, seed), P: gram(normalMatrix(8, 3, seed)) };
      expect((await solveQp(inOtherUnits(plain, seed).program)).status).toBe("unbounded");
    }));

  it("calls a program infeasible, not unbounded, if it has a descent but no point", async () => {
    // prettier-ignore
    const program = { P: new Matrix(2, 2), q: [0, -1e6], A: [[1, 0], [1, 0]], l: [1e-3, -1], u: [1, 0] };
    expect((await solveQp(program)).status).toBe("infeasible");
  });

  it("does not take a far point on a very gentle descent for a minimum", async () => {
    const seed = 277530199;
    const plain = { ...randomProgram(8, 3, seed), P: gram(normalMatrix(8, 3, seed)) };
    const { status } = await solveQp(inOtherUnits(plain, seed).program);
    expect(["unbounded", "inaccurate"]).toContain(status);
  });

  it("gives no verdict that it had no time to confirm", async () => {
    const far = { P: [[0]], q: [-1], A: [[1]], l: [-1], u: [1e15] };
    for (const maxIterations of [1, 10, 30, 60, 100]) {
      const { status } = await solveQp(far, { solver: scs({ maxIterations }) });
      expect(["solved", "inaccurate"]).toContain(status);
    }
  });
});

describe("solveNonnegative", () => {
  it("moves a small entry beside a large one", () => {
    const G = Matrix.generate(2, 2, (i, j) => +(i === j) * [1e10, 1][i]);
    expect(solveNonnegative(G, [-1e10, -1])).toEqual({
      x: Float64Array.of(1, 1),
      status: "solved",
    });
    expect([...solveNonnegative(identity(2), [-1e12, -1]).x]).toEqual([1e12, 1]);
  });

  it("gives the same answer in any units", () =>
    forSeeds(async (seed) => {
      const G = gram(normalMatrix(12, 4 + (seed % 16), seed));
      const q = normalMatrix(1, 12, seed, "q").data;
      const units = factors(12, seed, "units");
      const plain = solveNonnegative(G, q, { free: [0] });
      const { status, x } = solveNonnegative(
        Matrix.generate(12, 12, (i, j) => G.get(i, j) * (units[i] * units[j])),
        q.map((value, j) => value * units[j]),
        { free: [0] },
      );
      expect(status).toBe(plain.status);
      const ratios = x.map((value, j) => (1 + value * units[j]) / (1 + plain.x[j]));
      if (status === "solved") expectClose(ratios, Array(12).fill(1), 1e-5);
    }));
});
