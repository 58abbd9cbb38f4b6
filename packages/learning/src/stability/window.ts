import type { Placement } from "@spikehedron/geometry";
import type { Matrix } from "@spikehedron/linalg";
import { applyToRows } from "@spikehedron/linalg/internal";
import type { Coupling } from "../wiring/coupling.js";

/** The resets γ at which every stored pattern is stable: low < γ < high. */
export interface ResetWindow {
  /** Below this, a few of the active neurons take over. −Infinity if each pattern has just one. */
  readonly low: number;
  /** Above this, silent neurons fire. */
  readonly high: number;
  /**
   * Set when `low` was found from a random sample of the patterns, to the size of that sample.
   * The others may need a slightly higher reset. `high` always holds for all the patterns.
   */
  readonly sampled?: number;
}

/**
 * With no diagonal, each neuron's input at a stored pattern, less its threshold h.
 * @returns For each pattern: the mean over its active neurons, and its γ_hi, which is the gap from
 * that mean down to the highest silent neuron.
 */
export function measureInputs(
  { polytope, active, dead }: Placement,
  decoded: Matrix,
  { selfConnections }: Coupling,
): { means: number[]; highs: number[] } {
  const { encoders, thresholds } = polytope;
  const [means, highs]: number[][] = [[], []];
  for (const input of applyToRows(encoders, decoded)) {
    const neurons = active[means.length];
    let sum = 0;
    for (let at = 0; at < neurons.length; at++) {
      const i = neurons[at];
      sum += input[i] - thresholds[i] - selfConnections[i];
      input[i] = -Infinity;
    }
    for (const i of dead) input[i] = -Infinity;
    const mean = sum / Math.max(neurons.length, 1);
    means.push(mean);
    highs.push(neurons.length > 0 ? mean - largestExcess(input, thresholds) : Infinity);
  }
  return { means, highs };
}

function largestExcess(inputs: Float64Array, thresholds: Float64Array): number {
  let largest = -Infinity;
  for (let i = 0; i < inputs.length; i++) {
    if (inputs[i] - thresholds[i] > largest) largest = inputs[i] - thresholds[i];
  }
  return largest;
}
