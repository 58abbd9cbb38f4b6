import type { Method } from "../engine.js";
import { InstantEngine, slowPartOf, stepInputOf } from "../instant/instant-engine.js";
import { exact } from "../integrator.js";

/** The paper's model in closed form. Its loop is in exact-stepper.ts. */
export const exactMethod: Method = {
  title: "the exact integrator",
  integrator: exact,
  obstacle: (network, plan) => slowPartOf(network) ?? stepInputOf(plan),
  start: (start, plan, integrator) => InstantEngine.start(start, plan, integrator),
};
