import type { Network } from "@spikehedron/dynamics";
import { perNeuron, resetsOf, type NetworkPlan } from "./network-plan.js";

/** Its multiples spread over [0, 1) more evenly than random numbers do. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * The state of a network whose highest faces have been firing at the rate κ. Faces that are level
 * share what is left, so on the cube both neurons of an unknown bit start at κ/2. The voltages are
 * spread over one reset below threshold, or the neurons would fire in step.
 * Interneurons start at κ, their rate at any stored pattern.
 * @param heights - How near the cue is to each face.
 * @param active - How many faces fire.
 */
export function startFromRates(
  { plan, network }: { readonly plan: NetworkPlan; readonly network: Network },
  heights: Float64Array,
  active: number,
): { initialVoltages: Float64Array; initialRates: Float64Array } {
  const { level, above, equal } = findLevel(heights, active);
  const share = (active - above) / equal;
  const faceRates = new Float64Array(heights.length);
  for (let i = 0; i < heights.length; i++) {
    if (heights[i] >= level) faceRates[i] = heights[i] > level ? plan.rate : share * plan.rate;
  }
  const resets = resetsOf(plan);
  const initialVoltages = new Float64Array(network.size);
  for (let i = 0; i < network.size; i++) {
    const phase = (i + 1) * GOLDEN_RATIO;
    initialVoltages[i] = network.thresholds[i] - resets[i] * (phase - Math.floor(phase));
  }
  return {
    initialVoltages,
    initialRates: perNeuron(plan, faceRates, plan.rate),
  };
}

/** The value at which the `count` highest end, with how many lie above it and how many on it. */
function findLevel(
  values: Float64Array,
  count: number,
): { level: number; above: number; equal: number } {
  let [pool, higher] = [values, 0];
  for (;;) {
    const level = pool[pool.length >> 1];
    let [above, equal] = [higher, 0];
    for (let i = 0; i < pool.length; i++) {
      above += Number(pool[i] > level);
      equal += Number(pool[i] === level);
    }
    if (above < count && count <= above + equal) return { level, above, equal };
    const isTooLow = above >= count;
    const rest = new Float64Array(
      isTooLow ? above - higher : pool.length - (above - higher) - equal,
    );
    for (let i = 0, to = 0; i < pool.length; i++) {
      if (isTooLow ? pool[i] > level : pool[i] < level) rest[to++] = pool[i];
    }
    pool = rest;
    if (!isTooLow) higher = above + equal;
  }
}
