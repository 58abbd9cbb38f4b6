import { addScaled } from "@spikehedron/linalg";
import { perNeuron } from "./network-plan.js";
import { startFromRates } from "./start-from-rates.js";
import type { WiredNetwork } from "./wired-network.js";

/** The state that a cue starts a network in. */
export interface Start {
  readonly initialVoltages: Float64Array;
  readonly initialRates?: Float64Array;
}

/** The share of the recurrent input that V(0) starts with: enough to order equal voltages. */
const TIE_BREAK = 1e-4;

/** A point this near to a face, as a share of the face's offset, lies on it. */
const ON_FACE = 1e-9;
/** A pulse cancels the drive of a lone winner that trails the best neuron by this much of E y. */
const LEAST_LEAD = 1 / 30;

/**
 * κ E y, times the plan's gain: the input that the latent point y gives each living neuron.
 *
 * Where one neuron stands for a whole pattern, input that excites it also deepens its hold on its
 * rivals, so no gain could move the network. There the input is measured from the highest, which
 * inhibits every neuron but the one that the cue points to.
 * @param vertex - Any stored pattern's point, to see how many neurons a pattern has.
 */
export function excitation(
  wired: WiredNetwork,
  y: Float64Array,
  vertex: Float64Array,
): Float64Array {
  const { plan, polytope } = wired;
  const inputs = excitationOfFaces(wired, y);
  const faces = polytope.encoders
    .apply(vertex)
    .filter((height, i) => height >= polytope.thresholds[i] - ON_FACE * Math.abs(height));
  const [level, gain] =
    faces.length === 1
      ? [highest(inputs), highest(plan.drive) / (plan.rate * LEAST_LEAD)]
      : [0, plan.inputGain ?? 1];
  return perNeuron(
    plan,
    inputs.map((input) => gain * (input - level)),
  );
}

/** The state in which the latent point y starts the network, in the way that its plan asks for. */
export function startAt(wired: WiredNetwork, y: Float64Array): Start {
  const { plan, polytope, dead } = wired;
  if (plan.cue.sets === "voltages") return startFromVoltages(wired, y);
  const heights = polytope.encoders.apply(y);
  addScaled(heights, -1, polytope.thresholds);
  for (let i = 0; i < dead.length; i++) heights[dead[i]] = -Infinity;
  return startFromRates(wired, heights, plan.cue.active);
}

/**
 * V(0) = κ (E y − h), shifted so that the top neuron sits at its threshold. On the cube half of
 * the neurons are then level. Those that the rest of the cue supports best fire first, rather
 * than those with the lowest index, which would favor +1 over −1.
 */
function startFromVoltages(wired: WiredNetwork, y: Float64Array): Start {
  const { plan, network, dead } = wired;
  const { thresholds: faceOffsets } = wired.polytope;
  const cued = excitationOfFaces(wired, y);
  const support = network.weights.apply(cued.map((v) => Math.max(v, 0)));
  const heights = cued.map((v, i) => v - plan.rate * faceOffsets[i] + TIE_BREAK * support[i]);
  const lowest = heights.reduce((a, b) => Math.min(a, b));
  for (let i = 0; i < dead.length; i++) heights[dead[i]] = lowest - plan.rate;
  const top = highest(heights);
  return { initialVoltages: heights.map((height, i) => network.thresholds[i] + (height - top)) };
}

function excitationOfFaces({ polytope, plan, dead }: WiredNetwork, y: Float64Array): Float64Array {
  const voltages = polytope.encoders.apply(y.map((value) => plan.rate * value));
  for (let i = 0; i < dead.length; i++) voltages[dead[i]] = 0;
  return voltages;
}

function highest(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b));
}
