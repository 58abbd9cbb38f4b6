import { InputError } from "@spikehedron/linalg";
import type { Network } from "../network/network.js";
import { clockedMethod } from "./clocked/clocked-method.js";
import type { Method, Plan } from "./engine.js";
import { eulerMethod } from "./euler/euler-method.js";
import { exactMethod } from "./exact/exact-method.js";
import type { Integrator } from "./integrator.js";
import { rateMethod } from "./rate/rate-method.js";

const METHODS = {
  exact: exactMethod,
  euler: eulerMethod,
  clocked: clockedMethod,
  rate: rateMethod,
};
/** In order of preference. The rate engine is another model, so it is never a default. */
const DEFAULTS = [exactMethod, eulerMethod, clockedMethod];

/** The method in use, and why it is not the exact one, if that was not the caller's choice. */
export interface EngineChoice {
  readonly method: Method;
  readonly integrator: Integrator;
  readonly reason?: string;
}

/** The method that was requested, or else the first that can run the plan. */
export function chooseEngine(network: Network, plan: Plan, requested?: Integrator): EngineChoice {
  const able = DEFAULTS.find((method) => !method.obstacle(network, plan)) ?? clockedMethod;
  if (requested !== undefined && !Object.hasOwn(METHODS, requested?.method)) {
    throw new InputError("integrator must be made by exact() or euler(), clocked() or rate().");
  }
  const method = requested ? METHODS[requested.method] : able;
  const obstacle = method.obstacle(network, plan);
  if (obstacle) {
    throw new InputError(
      `${capitalize(method.title)} cannot simulate ${obstacle}. Use ${able.title}, or leave the choice open.`,
      { code: "engine-refused" },
    );
  }
  const cause = requested ? undefined : exactMethod.obstacle(network, plan);
  const reason = cause && `${cause} has no exact solution`;
  return { method, integrator: method.integrator(requested), reason };
}

function capitalize(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
