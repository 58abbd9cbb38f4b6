import type { Placement } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";

/** Hᵀ (p × N): 1 where a pattern's neuron is active. */
export function activityOf({ active, polytope }: Placement): Matrix {
  const activity = new Matrix(active.length, polytope.encoders.rows);
  for (const [pattern, neurons] of active.entries()) {
    const row = activity.row(pattern);
    for (const neuron of neurons) row[neuron] = 1;
  }
  return activity;
}

/** The sum of one value per neuron over some of the neurons. */
export function sumOver(values: Float64Array, neurons: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < neurons.length; at++) sum += values[neurons[at]];
  return sum;
}
