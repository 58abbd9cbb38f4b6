import { deathsAt, type Conditions } from "../../network/conditions.js";
import type { Projection } from "../../network/network.js";
import { splitResets } from "../../network/split-resets.js";
import type { Weights } from "../../network/weights.js";
import type { Start } from "../engine.js";
import type { NeuronSetup } from "./neurons.js";

/** Every link between neurons, under the extra delay. Instant weights are synapses of no length. */
export function projectionsOf(
  { projections, delay }: Conditions,
  instant: Weights | undefined,
): Projection[] {
  const all = instant ? [...projections, { weights: instant, synapse: 0, delay: 0 }] : projections;
  return all.map((each) => ({ ...each, delay: each.delay + delay }));
}

/** The state at time 0. A neuron that is dead from the start has not fired before it either. */
export function initialState(
  { network, voltages, rates }: Start,
  conditions: Conditions,
): Pick<NeuronSetup, "margins" | "resets" | "rates"> {
  const margins = new Float64Array(network.size);
  for (let i = 0; i < margins.length; i++) margins[i] = voltages[i] - network.thresholds[i];
  const dead = conditions.lesions.length > 0 && deathsAt(conditions, 0).dead;
  return {
    margins,
    resets: splitResets(conditions.weights).resets,
    rates: dead ? rates?.map((rate, i) => (dead[i] ? 0 : rate)) : rates,
  };
}
