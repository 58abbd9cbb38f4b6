import { createRandom, InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { checkNeurons } from "./check-neurons.js";
import type { Network, Projection } from "./network.js";
import { perturbSynapses, perturbWeights } from "./perturb-weights.js";
import type { Perturbation } from "./perturbation.js";

/** What a list of perturbations comes to, on one network and with one seed. */
export interface Conditions {
  readonly weights: Network["weights"];
  readonly projections: readonly Projection[];
  readonly weightNoise: number;
  readonly weightBits: number;
  readonly noise: number;
  readonly refractory: number;
  readonly delay: number;
  readonly failure: number;
  readonly lesions: readonly { readonly at: number; readonly neurons: Int32Array }[];
}

const NOT_PERTURBATIONS =
  "perturbations must be a list made with voltageNoise, delay, createPerturbations and the like.";

/** Checks the perturbations and draws what is random in them. */
export function resolveConditions(
  { size, weights, projections = [] }: Network,
  perturbations: readonly Perturbation[],
  seed: number,
): Conditions {
  if (!(perturbations instanceof Array)) throw new InputError(NOT_PERTURBATIONS);
  const strengths = {
    noise: 0,
    refractory: 0,
    delay: 0,
    failure: 0,
    weightNoise: 0,
    weightBits: 0,
  };
  const lesions: Conditions["lesions"][number][] = [];
  for (const each of perturbations) {
    if (each?.kind === "dead") {
      const { at = 0, share = 0 } = each;
      const neurons =
        each.neurons ??
        createRandom(seed, "dead", lesions.length).sample(size, Math.round(share * size));
      lesions.push({ at, neurons: checkNeurons("The dead neurons", neurons, size) });
    } else if (!Object.hasOwn(strengths, each?.kind)) {
      throw new InputError(NOT_PERTURBATIONS);
    } else if (checkNumber(each.kind, each.strength, { min: 0 }) > 0) {
      if (strengths[each.kind] > 0) {
        throw new InputError(`perturbations sets ${each.kind} twice. Keep one of the two.`);
      }
      strengths[each.kind] = each.strength;
    }
  }
  const { weightNoise, weightBits } = strengths;
  const perturb = projections.length > 0 ? perturbSynapses : perturbWeights;
  return {
    ...strengths,
    lesions,
    weights: perturb(weights, weightNoise, weightBits, seed),
    projections: projections.map((each, k) => ({
      ...each,
      weights: perturbSynapses(each.weights, weightNoise, weightBits, seed, k + 1),
    })),
  };
}

/** 1 for each neuron that is dead at `time`, and when the next ones die. */
export function deathsAt(
  { weights, lesions }: Conditions,
  time: number,
): { dead: Uint8Array; nextDeath: number } {
  const dead = new Uint8Array(weights.rows);
  let nextDeath = Infinity;
  for (const { at, neurons } of lesions) {
    if (at <= time) for (const neuron of neurons) dead[neuron] = 1;
    else nextDeath = Math.min(nextDeath, at);
  }
  return { dead, nextDeath };
}
