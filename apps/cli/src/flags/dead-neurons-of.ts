import { chooseDead } from "@spikehedron/memory";
import { checkIndices } from "./check-indices.js";
import type { LesionFlags } from "./simulation.js";

/** The neurons that the flags kill: the same ones for every cue, and for `repair`. */
export function deadNeuronsOf(
  { dead = 0, deadNeurons = [], seed }: LesionFlags,
  size: number,
): number[] {
  checkIndices("--dead-neurons", deadNeurons, size, "neuron");
  return [...new Set([...deadNeurons, ...chooseDead(size, dead, seed)])];
}
