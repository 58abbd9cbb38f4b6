import { addScaled, dot, largestMagnitude } from "../matrices/vector.js";
import type { CheckedProgram } from "./check-program.js";
import type { QpResult } from "./quadratic-program.js";

/** What a solver has to find out itself. */
export type Answer = Pick<QpResult, "status" | "x" | "duals" | "iterations">;

/** Adds the objective and the residuals, measured on the program as it was given. */
export function assess({ P, q, A, l, u }: CheckedProgram, answer: Answer): QpResult {
  const { status, x, duals } = answer;
  const gradient = P.apply(x);
  const value = dot(x, gradient) / 2 + dot(q, x);
  addScaled(gradient, 1, q);
  addScaled(gradient, 1, A.transpose().apply(duals));
  const violations = A.apply(x).map((row, i) => Math.max(0, l[i] - row, row - u[i]));
  return {
    ...answer,
    objective: status === "infeasible" ? Infinity : status === "unbounded" ? -Infinity : value,
    primalResidual: largestMagnitude(violations),
    dualResidual: largestMagnitude(gradient),
  };
}
