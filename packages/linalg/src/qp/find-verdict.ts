import { SparseMatrix } from "../matrices/sparse-matrix.js";
import { largestMagnitude } from "../matrices/vector.js";
import { certifyMinimum, contradictions, escapes, isRay } from "./certify.js";
import type { ConeProgram, Point } from "./cone-program.js";
import type { QpResult } from "./quadratic-program.js";
import type { ScsOptions } from "./scs-options.js";
import { balancedUnits, lengthsOf, rescale } from "./units.js";

/** One run of an iterative solver. It has no point if it believes that there is no minimum. */
export type Iterate = (
  program: ConeProgram,
  limits: Required<ScsOptions>,
) => { readonly point?: Point; readonly iterations: number };

/** A status that has been checked, with the last point that was reached. */
export interface Verdict {
  readonly status: QpResult["status"];
  readonly point?: Point;
}

const ATTEMPTS = 8;
/** The tolerance of a closer look, which is about the best that float64 allows. */
const FINE = 1e-13;
/** A solver bounds the largest residual. Beside its own terms, a sum may be this much further off. */
const SLACK = 100;
/** The factor by which one attempt may change the guess at the size of x. */
const ZOOM = 1e5;

/**
 * Solves a program in units that suit it, and takes no verdict on trust. A solver's tolerances
 * assume numbers near 1: otherwise it takes a far minimum for none, and a near one for 0.
 */
export function findVerdict(
  program: ConeProgram,
  iterate: Iterate,
  { tolerance, maxIterations }: Required<ScsOptions>,
): Verdict & { readonly iterations: number } {
  const units = balancedUnits(program);
  let iterations = 0;
  let longestRun = 0;

  function run(scaled: ConeProgram, isFine: boolean): Point | undefined {
    // A fine tolerance may be out of reach, so it gets only a few times the work of a usual one.
    const allowed = Math.min(maxIterations - iterations, isFine ? 5000 + 4 * longestRun : Infinity);
    if (allowed < 1) return undefined;
    const limits = { tolerance: Math.min(tolerance, isFine ? FINE : 1), maxIterations: allowed };
    const result = iterate(scaled, limits);
    iterations += result.iterations;
    if (!isFine) longestRun = Math.max(longestRun, result.iterations);
    return result.point;
  }

  function hasRay(cone: ConeProgram): boolean {
    if (cone.q.every((slope) => slope === 0)) return false;
    const scaled = rescale(cone, new Float64Array(cone.q.length).fill(1));
    const point = run(scaled, true);
    return point !== undefined && isRay(scaled, point.x, tolerance);
  }

  function whyNoMinimum(): Verdict | undefined {
    const { forced } = lengthsOf(program, units);
    const scaled = rescale(
      program,
      units.map((unit) => unit * (forced || 1)),
    );
    if (scaled.b.some((b, i) => b < 0 || (b > 0 && i < scaled.equalities))) {
      if (hasRay(contradictions(scaled))) return { status: "infeasible" };
    }
    if (!hasRay(escapes(rescale({ ...program, b: program.b.map(() => 0) }, units))))
      return undefined;
    const isFeasible = minimize(shortestPoint(program, units)).status === "solved";
    return isFeasible ? { status: "unbounded" } : undefined;
  }

  function minimize(given: ConeProgram, diagnose?: () => Verdict | undefined): Verdict {
    const { forced, pulled, bounds } = lengthsOf(given, units);
    let length = Math.max(forced, pulled) || bounds[0] || 1;
    let proportions = units;
    let isFine = false;
    let last: Point | undefined;
    for (let attempt = 0; attempt < ATTEMPTS && iterations < maxIterations; attempt++) {
      const scaled = rescale(
        given,
        proportions.map((unit) => unit * length),
      );
      const point = run(scaled, isFine);
      const minimum = point && certifyMinimum(scaled, point, SLACK * tolerance);
      if (minimum) return { status: "solved", point: scaled.restore(minimum) };
      last = point ? scaled.restore(point) : last;
      if (!point || attempt > 0) {
        const reason = diagnose?.();
        if (reason) return reason;
        diagnose = undefined;
      }
      if (!point) {
        // The solver has overlooked whatever stops x, so that must lie farther out.
        length = bounds.find((distance) => distance > 1000 * length) ?? ZOOM * length;
        continue;
      }
      const size = largestMagnitude(point.x);
      if (isFine && size > 0.1 && size < 10) {
        if (proportions !== units) break;
        // The size of x is right, so its entries must differ too much. Their units go halfway.
        proportions = units.map((unit, j) => unit * Math.sqrt(Math.abs(point.x[j]) / size + 1e-8));
      }
      isFine = true;
      length *= Math.min(ZOOM, Math.max(1 / ZOOM, size));
    }
    return { status: "inaccurate", point: last };
  }

  return { ...minimize(program, whyNoMinimum), iterations };
}

/** The same constraints, with an objective that is sure to have a minimum if any x meets them. */
function shortestPoint(program: ConeProgram, units: Float64Array): ConeProgram {
  const P = SparseMatrix.generate(units.length, units.length, (j) => [[j, units[j] ** -2]]);
  return { ...program, P, q: new Float64Array(units.length) };
}
