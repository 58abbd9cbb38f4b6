import { decodeBase64 } from "../decode-base64.js";
import { createScs, scsBase64 } from "../generated/scs.js";
import { InputError } from "../input-error.js";
import { assess } from "./assess.js";
import { checkProgram } from "./check-program.js";
import { coneProgram, type ConeProgram } from "./cone-program.js";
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

/** SCS's verdicts. With any other status it stopped before it had one. */
const STATUSES: Partial<Record<string, QpResult["status"]>> = {
  SOLVED: "solved",
  INFEASIBLE: "infeasible",
  UNBOUNDED: "unbounded",
};

let loading: Promise<ScsModule> | undefined;

function load(): Promise<ScsModule> {
  const silence = (): void => {};
  const options = { wasmBinary: decodeBase64(scsBase64), print: silence, printErr: silence };
  return createScs(options) as Promise<ScsModule>;
}

function solve(
  solver: ScsModule,
  { data, cone }: ConeProgram,
  options: Required<ScsOptions>,
): ScsSolution {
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
    throw new InputError(
      "The QP solver could not set up this program. Make it smaller, or scale its numbers to be near 1.",
      { cause },
    );
  }
}

function finiteOrZero(values: readonly number[] | undefined, length: number): Float64Array {
  return Float64Array.from({ length }, (_, i) =>
    values && Number.isFinite(values[i]) ? values[i] : 0,
  );
}

/** Solves a program with SCS. */
export async function runScs(
  problem: QuadraticProgram,
  options: Required<ScsOptions>,
): Promise<QpResult> {
  const program = checkProgram(problem);
  const conic = coneProgram(program);
  const { status, x, y, info } = solve(await (loading ??= load()), conic, options);
  return assess(program, {
    status: STATUSES[status] ?? "inaccurate",
    x: finiteOrZero(x, program.q.length),
    duals: conic.foldDuals(finiteOrZero(y, conic.cone.z + conic.cone.l)),
    iterations: info.iter,
  });
}
