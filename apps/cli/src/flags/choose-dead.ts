import { createRandom } from "@spikehedron/linalg";
import { checkIndices } from "./check-indices.js";
import type { LesionFlags } from "./simulation.js";

/** The neurons that the flags kill: the same ones for every cue, and for `repair`. */
export function chooseDead(
  { dead = 0, deadNeurons = [], seed }: LesionFlags,
  size: number,
): number[] {
  checkIndices("--dead-neurons", deadNeurons, size, "neuron");
  const drawn = createRandom(seed, "dead").sample(size, Math.round(dead * size));
  return [...new Set([...deadNeurons, ...drawn])];
}
