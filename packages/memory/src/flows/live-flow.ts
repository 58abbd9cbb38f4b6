import {
  exact,
  startSimulation,
  type Network,
  type Perturbation,
  type Recording,
  type Run,
  type SimulationOptions,
} from "@spikehedron/dynamics";
import { addScaled, InputError, norm } from "@spikehedron/linalg";
import { checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { addCue } from "../readout/add-cue.js";
import { readoutWeights } from "../readout/readout-weights.js";
import { ditherCurrents, TICK } from "./dither.js";
import type { WiredFlow } from "./wire-flow.js";

/** One value for each input of the field, or one number for all. */
export type FlowInput = ArrayLike<number> | number;

/** Options of a flow that runs step by step. */
export interface FlowStartOptions extends Pick<
  SimulationOptions,
  "perturbations" | "seed" | "signal"
> {
  /** The input, or a function from the time to the input, which is asked every 0.025τ. 0 by default. */
  readonly input?: FlowInput | ((time: number) => FlowInput);
  /** The spikes to keep or to hand on, and the time between two read-outs (0.025τ by default). */
  readonly record?: Pick<Recording, "spikes" | "onSpikes" | "neurons" | "interval">;
  /** Gets each decoded point as it comes, the first at time 0. */
  readonly onPoint?: (point: Float64Array, time: number) => void;
}

/** A flow in progress. Advancing in pieces gives the same spikes as advancing at once. */
export interface LiveFlow {
  /** The time reached, in τ. */
  readonly time: number;
  /** The last point that was decoded from the spikes. It lies on the manifold. */
  readonly point: Float64Array;
  /** Runs on for a time, in τ. */
  advance(duration: number): void;
  /** Replaces the input, from the next multiple of 0.025τ on. */
  setInput(input: FlowInput): void;
  /** Replaces the perturbations from now on. */
  setPerturbations(perturbations: readonly Perturbation[]): void;
  /** The simulation so far, with its spike counts. */
  result(): Run;
}

/** Starts a flow's network as if it had been resting at a point. */
export function startFlow(
  wired: WiredFlow,
  network: Network,
  from: ArrayLike<number>,
  { input: firstInput = 0, record, onPoint, ...options }: FlowStartOptions,
): LiveFlow {
  const { manifold, encoders, signs, rate, plan } = wired;
  const start = manifold.projectGiven("start", from);
  const dither = ditherCurrents(wired);
  let point = start;
  let input = typeof firstInput === "function" ? firstInput : constant(wired, firstInput);
  let ticks = 0;
  const hasNoise = options.perturbations?.some(({ kind }) => kind === "noise");
  const simulation = startSimulation(network, {
    ...options,
    // Neighbors differ in voltage by less than float32 can tell.
    integrator: hasNoise ? undefined : exact({ kernel: "float64" }),
    // V − T = R (E y − 1), less the half spike of inhibition by which the drive falls short.
    initialVoltages: encoders
      .apply(start)
      .map((height, i) => network.thresholds[i] + rate * (height - 1) + plan.weights.offset / 2),
    record: {
      ...record,
      interval: record?.interval ?? TICK,
      latents: readoutWeights(plan),
      onSample({ latents, time }) {
        const latent = latents && addCue(latents, time, start);
        if (latent && norm(latent) > 0) point = manifold.project(latent);
        onPoint?.(point.slice(), time);
      },
    },
  });

  /** c = R (E · dither + G u), where u is the input as a share of its limit. */
  function beginTick(): void {
    const current = encoders.apply(dither[ticks % dither.length]);
    addScaled(current, 1, signs.apply(sharesOf(wired, input((ticks + 0.5) * TICK))));
    simulation.setInput(current.map((value) => rate * value));
    ticks++;
  }

  return {
    get time() {
      return simulation.time;
    },
    get point() {
      return point.slice();
    },
    advance(duration) {
      const end = simulation.time + checkNumber("duration", duration, { min: 0, max: 1e6 });
      while (simulation.time < end - 1e-12) {
        if (simulation.time >= ticks * TICK - 1e-12) beginTick();
        simulation.advance(Math.min(end, ticks * TICK) - simulation.time);
      }
    },
    setInput(next) {
      input = constant(wired, next);
    },
    setPerturbations: (perturbations) => simulation.setPerturbations(perturbations),
    result: () => simulation.result(),
  };
}

function constant(wired: WiredFlow, input: FlowInput): () => FlowInput {
  sharesOf(wired, input);
  const copy = typeof input === "number" ? input : Array.from(input);
  return () => copy;
}

function sharesOf({ inputLimits }: WiredFlow, input: FlowInput): Float64Array {
  if (inputLimits.length === 0 && input !== 0 && (typeof input === "number" || input?.length)) {
    const message = "input needs a flow that takes it. Give storeFlow its inputLimits.";
    throw new InputError(message, { parameter: "input" });
  }
  return checkVector("input", input, inputLimits.length).map((value, k) => {
    const limit = inputLimits[k];
    if (Math.abs(value) <= limit * (1 + 1e-9)) return value / limit;
    const message = `input ${value} is past its limit of ±${limit}. Raise inputLimits[${k}].`;
    throw new InputError(message, { parameter: "input" });
  });
}
