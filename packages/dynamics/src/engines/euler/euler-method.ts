import type { Method } from "../engine.js";
import { InstantEngine, slowPartOf } from "../instant/instant-engine.js";
import { euler } from "../integrator.js";

/** The paper's own method. Its loop is in euler-stepper.ts. */
export const eulerMethod: Method = {
  title: "Euler's method",
  integrator: euler,
  obstacle: slowPartOf,
  start: (start, plan, integrator) => InstantEngine.start(start, plan, integrator),
};
