import { decodeBase64 } from "../decode-base64.js";
import { createScs, scsBase64 } from "../generated/scs.js";
import { InputError } from "../input-error.js";
import { SparseMatrix } from "../matrices/sparse-matrix.js";
import { assess } from "./assess.js";
import { checkProgram } from "./check-program.js";
import { coneProgram, type ConeProgram } from "./cone-program.js";
import { findVerdict, type Iterate } from "./find-verdict.js";
import type { QpResult, QuadraticProgram } from "./quadratic-program.js";
import type { ScsOptions } from "./scs-options.js";

interface ScsSettings {
  delete(): void;
}

interface ScsSolution {
  readonly status: string;
  /** Missing if there is none, as in an infeasible program. */
  readonly x?: number[];
  readonly y?: number[];
  readonly info: { readonly iter: number };
}

interface ScsModule {
  ScsSettings: new () => ScsSettings;
  setDefaultSettings(settings: ScsSettings): void;
  solve(data: object, cone: object, settings: ScsSettings): ScsSolution;
}

let loading: Promise<ScsModule> | undefined;

function load(): Promise<ScsModule> {
  const silence = (): void => {};
  const options = { wasmBinary: decodeBase64(scsBase64), print: silence, printErr: silence };
  return createScs(options) as Promise<ScsModule>;
}

/** SCS's form: A x + s = b, where s is zero in `z` rows and then nonnegative in `l`. */
function scsForm({ P, q, A, b, equalities }: ConeProgram): { data: object; cone: object } {
  // SCS refuses an A with no entries, so a last row says 0 · x₀ ≤ 1, with the zero stored.
  const columns = SparseMatrix.generate(A.rows + 1, A.cols, (i) =>
    i < A.rows ? A.entries(i) : [[0, 1]],
  ).transpose();
  columns.values[columns.starts[1] - 1] = 0;
  const upper = SparseMatrix.generate(P.rows, P.cols, (j) => P.entries(j).filter(([i]) => i <= j));
  return {
    data: {
      ...{ m: A.rows + 1, n: q.length, b: [...b, 1], c: q },
      ...{ A_x: columns.values, A_i: columns.indices, A_p: columns.starts },
      ...{ P_x: upper.values, P_i: upper.indices, P_p: upper.starts },
    },
    cone: { z: equalities, l: A.rows + 1 - equalities },
  };
}

function solve(
  solver: ScsModule,
  program: ConeProgram,
  options: Required<ScsOptions>,
): ScsSolution {
  const { data, cone } = scsForm(program);
  const { tolerance, maxIterations } = options;
  const settings = new solver.ScsSettings();
  solver.setDefaultSettings(settings);
  Object.assign(settings, {
    epsAbs: tolerance,
    epsRel: tolerance,
    maxIters: maxIterations,
    verbose: 0,
  });
  try {
    const solution = solver.solve(data, cone, settings);
    if (solution.status === "FAILED") throw new Error("SCS could not factor the program.");
    settings.delete();
    return solution;
  } catch (cause) {
    // A module that has run out of memory is not fit to use again.
    loading = undefined;
    throw new InputError("The QP solver could not set up this program. Make it smaller.", {
      cause,
    });
  }
}

/** Solves a program with SCS. */
export async function runScs(
  problem: QuadraticProgram,
  options: Required<ScsOptions>,
): Promise<QpResult> {
  const program = checkProgram(problem);
  const conic = coneProgram(program);
  const solver = await (loading ??= load());
  const iterate: Iterate = (scaled, limits) => {
    const { x, y, info } = solve(solver, scaled, limits);
    const point =
      x?.every(Number.isFinite) && y?.every(Number.isFinite)
        ? { x: Float64Array.from(x), y: Float64Array.from(y.slice(0, -1)) }
        : undefined;
    return { point, iterations: info.iter };
  };
  const { status, point, iterations } = findVerdict(conic, iterate, options);
  return assess(program, {
    status,
    x: point?.x ?? new Float64Array(conic.q.length),
    duals: conic.foldDuals(point?.y ?? new Float64Array(conic.b.length)),
    iterations,
  });
}
