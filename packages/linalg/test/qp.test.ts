import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { Matrix, scs, solveQp, SparseMatrix, type QpResult } from "../src/index.js";
import { expectClose, identity, randomProgram, seeds } from "./helpers.js";

const quadprog = createRequire(import.meta.url)("quadprog") as {
  solveQP(...inputs: unknown[]): { solution: number[]; value: number[]; message: string };
};

type Program = ReturnType<typeof randomProgram>;

/** quadprog counts from 1, and takes Cᵀ x ≥ b with the equalities first. */
function solveWithQuadprog({ P, q, A, l, u }: Program): { x: number[]; objective: number } {
  const sides = A.toArray()
    .flatMap((row, i) => [
      { row, bound: l[i], isEquality: l[i] === u[i] },
      {
        row: row.map((value) => -value),
        bound: l[i] === u[i] ? -Infinity : -u[i],
        isEquality: false,
      },
    ])
    .filter(({ bound }) => bound > -Infinity)
    .sort((a, b) => +b.isEquality - +a.isEquality);
  const fromOne = (list: Iterable<unknown>) => [undefined, ...list];
  const columns = Matrix.from(sides.map(({ row }) => row)).transpose();
  const { solution, value, message } = quadprog.solveQP(
    fromOne(P.toArray().map(fromOne)),
    fromOne(q.map((entry) => -entry)),
    fromOne(columns.toArray().map(fromOne)),
    fromOne(sides.map(({ bound }) => bound)),
    sides.filter(({ isEquality }) => isEquality).length,
  );
  expect(message).toBe("");
  return { x: solution.slice(1), objective: value[1] };
}

function expectKkt({ P, q, A, l, u }: Program, { x, duals }: QpResult): void {
  const pull = A.transpose().apply(duals);
  expectClose(
    P.apply(x),
    q.map((entry, j) => -entry - pull[j]),
    1e-5,
  );
  // One equation says that A x is in bounds, and that each dual has the sign of the bound it is on.
  const rows = A.apply(x);
  expectClose(
    rows,
    rows.map((row, i) => Math.max(l[i], Math.min(u[i], row + duals[i]))),
    1e-5,
  );
}

const onLine = {
  P: identity(2),
  q: [0, 0],
  A: [
    [1, 1],
    [1, 0],
  ],
  l: [2, -Infinity],
  u: [2, 0.5],
};

it("finds the nearest point of a half-line, with its duals", async () => {
  const { status, x, duals, objective } = await solveQp(onLine);
  expect(status).toBe("solved");
  expectClose([...x, ...duals, objective], [0.5, 1.5, -1.5, 1, 1.25], 1e-7);
});

it("meets the KKT conditions and agrees with quadprog", async () => {
  const [variables, constraints] = [
    fc.integer({ min: 8, max: 20 }),
    fc.integer({ min: 1, max: 24 }),
  ];
  await fc.assert(
    fc.asyncProperty(variables, constraints, seeds, async (n, m, seed) => {
      const program = randomProgram(n, m, seed);
      const result = await solveQp(program);
      expect(result.status).toBe("solved");
      expect(Math.max(result.primalResidual, result.dualResidual)).toBeLessThan(1e-5);
      expectKkt(program, result);
      const other = solveWithQuadprog(program);
      expectClose([...result.x, result.objective], [...other.x, other.objective], 1e-4);
    }),
  );
});

it("reads P whole, as its upper triangle, or sparse, and needs no constraints", async () => {
  const upper = [
    [4, 1],
    [0, 2],
  ];
  for (const P of [
    [
      [4, 1],
      [1, 2],
    ],
    upper,
    SparseMatrix.from(upper),
  ]) {
    const { x } = await solveQp({ P, q: [1, 1], A: [], l: [], u: [] });
    expectClose(x, [-1 / 7, -3 / 7], 1e-7);
  }
});

it("solves a linear program, and a P that is only semidefinite", async () => {
  const box = { q: [-1, 1], A: identity(2), l: [-3, -3], u: [3, 3] };
  expectClose((await solveQp({ ...box, P: new Matrix(2, 2) })).x, [3, -3], 1e-6);
  expectClose(
    (
      await solveQp({
        ...box,
        P: [
          [1, 2],
          [2, 4],
        ],
      })
    ).x,
    [3, -1.75],
    1e-6,
  );
});

it.each([
  [
    "infeasible",
    Infinity,
    { P: [[1]], q: [0], A: [[1], [1]], l: [1, -Infinity], u: [Infinity, 0] },
  ],
  ["infeasible", Infinity, { P: [[1]], q: [0], A: [[1]], l: [1], u: [0] }],
  ["infeasible", Infinity, { P: [[1]], q: [0], A: [[0]], l: [1], u: [1] }],
  ["unbounded", -Infinity, { P: [[0]], q: [1], A: [[1]], l: [-Infinity], u: [0] }],
])("reports %s as such, with no NaN", async (status, objective, program) => {
  const result = await solveQp(program);
  expect(result).toMatchObject({ status, objective });
  expect([...result.x, ...result.duals, result.primalResidual]).not.toContain(NaN);
});

it("says when it ran out of iterations", async () => {
  const result = await solveQp(randomProgram(20, 24, 1), { solver: scs({ maxIterations: 3 }) });
  expect(result).toMatchObject({ status: "inaccurate", iterations: 3 });
  expect(result.primalResidual + result.dualResidual).toBeGreaterThan(1e-4);
});

it("takes another solver as a plain value", async () => {
  const solve = vi.fn(scs().solve);
  await solveQp(onLine, { solver: { name: "mine", solve } });
  expect(solve).toHaveBeenCalledExactlyOnceWith(onLine);
});

it.each([
  [{ P: [[1]] }, "P must be 2×2"],
  [
    {
      P: [
        [1, 0],
        [0.5, 1],
      ],
    },
    "P must be symmetric",
  ],
  [
    {
      P: [
        [1, 0],
        [0, -1e-3],
      ],
    },
    "P must be positive semidefinite",
  ],
  [
    {
      P: [
        [1, 1.001],
        [1.001, 1],
      ],
    },
    "P must be positive semidefinite",
  ],
  [
    {
      P: [
        [0, 1],
        [1, 0],
      ],
    },
    "P must be positive semidefinite",
  ],
  [{ A: [[1], [1]] }, "A must have 2 columns"],
  [{ q: [0, NaN] }, "q[1]"],
  [{ q: [] }, "length of q"],
  [{ l: [0] }, "l must have 2 entries"],
  [{ l: [Infinity, 0] }, "l[0]"],
  [{ u: [2, NaN] }, "u[1]"],
])("refuses %j", async (change, message) => {
  await expect(solveQp({ ...onLine, ...change })).rejects.toThrow(message);
});
