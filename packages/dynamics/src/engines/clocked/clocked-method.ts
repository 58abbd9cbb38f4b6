import { InputError } from "@spikehedron/linalg";
import { splitResets } from "../../network/split-resets.js";
import type { Engine, Method, Plan, Start } from "../engine.js";
import { clocked, type ClockedOptions } from "../integrator.js";
import { chooseStep, short } from "./choose-step.js";
import { ClockedEngine } from "./clocked-engine.js";
import { Float64Neurons } from "./float64-neurons.js";
import { initialState, projectionsOf } from "./neuron-setup.js";
import { SimdNeurons } from "./simd/simd-neurons.js";

/** The share of the steps in which a default clock lets the fastest neuron fire at the start. */
const MAX_LOAD = 0.5;
/** The same during a pulse, which passes, and whose effect is overstated since inhibition follows. */
const MAX_PULSED_LOAD = 0.8;
/** Past this share, a neuron has no room to fire faster, and the rates come out too low. */
const OVERLOAD = 0.8;

/** Spikes on a clock, for synapses that take time. */
export const clockedMethod: Method = {
  title: "the clocked engine",
  integrator: clocked,
  obstacle: ({ projections }, { conditions }) =>
    !projections?.length && splitResets(conditions.weights).between
      ? "a network whose synapses are all instant: neurons that reach threshold in one step would fire together, where the first should stop the rest"
      : undefined,
  start: startClocked,
};

function startClocked(start: Start, plan: Plan, options: ClockedOptions): Engine {
  const { conditions } = plan;
  const projections = projectionsOf(conditions, splitResets(conditions.weights).between);
  const state = initialState(start, conditions);
  const fastest = state.rates ? largest(state.rates) : 0;
  const pulsed = fastest + plan.inputs.addedRate(state.resets);
  const longest = Math.min(MAX_LOAD / fastest, MAX_PULSED_LOAD / pulsed);
  const dt = chooseStep(options.dt, projections, longest);
  if (fastest * dt > OVERLOAD) {
    throw new InputError(
      `A step of dt = ${short(dt)} is too coarse for a rate of ${short(fastest)}, since a neuron fires at most once in a step. Use a dt of at most ${(MAX_LOAD / fastest).toPrecision(1)}.`,
      { code: "step-too-coarse", parameter: "dt" },
    );
  }
  const setup = { ...state, dt, projections };
  // Each synapse fails on its own, which factors cannot express.
  const fast =
    options.kernel === "simd" &&
    conditions.failure === 0 &&
    SimdNeurons.create(setup, options.threads);
  return ClockedEngine.start(start, plan, setup, fast || new Float64Neurons(setup));
}

function largest(values: Float64Array): number {
  let result = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > result) result = values[i];
  return result;
}
