import { InputError } from "@spikehedron/linalg";
import type { Network } from "../../network/network.js";
import { splitResets } from "../../network/split-resets.js";
import { chooseStep, short } from "../clocked/choose-step.js";
import { ClockedEngine } from "../clocked/clocked-engine.js";
import { initialState, projectionsOf } from "../clocked/neuron-setup.js";
import type { Engine, Method, Plan, Start } from "../engine.js";
import { rate, type Integrator, type RateOptions } from "../integrator.js";
import { instantFeedback } from "./instant-feedback.js";
import { RateNeurons } from "./rate-neurons.js";

/** The lag, in τ, that a default step keeps the instant weights under, and the most for any step. */
const DEFAULT_LAG = 0.05;
const MAX_LAG = 1;

/** The same network with no spikes, on the clocked engine's synapses. */
export const rateMethod: Method = {
  title: "the rate engine",
  integrator: rate,
  obstacle,
  start: startRates,
};

function obstacle(_: Network, { conditions }: Plan): string | undefined {
  if (conditions.refractory > 0) return "a refractory period, which follows single spikes";
  if (conditions.failure > 0) return "synaptic failures, which drop single spikes";
  const neuron = splitResets(conditions.weights).resets.findIndex((reset) => reset >= 0);
  return neuron < 0 ? undefined : `neuron ${neuron}, which has no negative reset to set its rate`;
}

/** Instant feedback would be unstable on a clock, so it takes a few steps, which vanish with dt. */
function startRates(start: Start, plan: Plan, options: RateOptions & Integrator): Engine {
  const { conditions } = plan;
  const { inhibition, rest, lagSteps } =
    conditions.delay > 0
      ? { inhibition: 0, rest: splitResets(conditions.weights).between, lagSteps: 0 }
      : instantFeedback(conditions.weights);
  const projections = projectionsOf(conditions, rest);
  const dt = chooseStep(options.dt, projections, DEFAULT_LAG / lagSteps);
  const lag = lagSteps * dt;
  if (!(lag <= MAX_LAG)) {
    throw new InputError(
      `A step of dt = ${short(dt)} is too coarse for the rate engine, since the feedback through the instant weights is stiff. Use a dt of at most ${(DEFAULT_LAG / lagSteps).toPrecision(1)}.`,
      { code: "step-too-coarse", parameter: "dt" },
    );
  }
  if (rest)
    projections[projections.length - 1] = { weights: rest, synapse: lag, delay: conditions.delay };
  const setup = { ...initialState(start, conditions), dt, projections };
  return ClockedEngine.start(start, plan, setup, new RateNeurons(setup, inhibition));
}
