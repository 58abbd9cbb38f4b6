import { InputError } from "@spikehedron/linalg";
import { euler, exact, type Integrator } from "./integrator.js";

/** The integrator in use, and why it is not the exact one, if that was not the caller's choice. */
export interface IntegratorChoice {
  readonly integrator: Integrator;
  readonly reason?: string;
}

/** Without a request: exact, unless there is a `cause` that has no closed form. */
export function chooseIntegrator(requested?: Integrator, cause?: string): IntegratorChoice {
  if (requested === undefined) {
    if (cause === undefined) return { integrator: exact() };
    return { integrator: euler(), reason: `${cause} has no exact solution` };
  }
  if (requested?.method === "euler") return { integrator: euler(requested) };
  if (requested?.method !== "exact") {
    throw new InputError("integrator must be made by exact() or euler().");
  }
  if (cause === undefined) return { integrator: exact(requested) };
  throw new InputError(
    `The exact integrator cannot simulate ${cause}. Use Euler's method, or leave the choice open.`,
  );
}
