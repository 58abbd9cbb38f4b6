import type { SynapseTimes } from "./synapses.js";

/** A circuit is built to bear this delay even if it has less, since a recall can add one. */
const LEAST_DELAY = 0.1;
/** How far to go toward the gain at which the group would ring. */
const SAFETY = 0.65;

/** The time that a spike takes to have its effect, on average, in τ. */
export function lagOf({ synapse, delay }: SynapseTimes): number {
  return synapse + Math.max(delay, LEAST_DELAY);
}

/**
 * Neurons that do one job can share their reset: each keeps a share of it, and gets the rest as
 * inhibition from the others. The smaller that share, the better the group makes up for its dead.
 * But the inhibition is a loop of gain (1 − share) / share, which rings above about
 * 2/π + (π/2) τ_s / delay. This is the least share that stays clear of that.
 */
export function leastOwnShare({ synapse, delay }: SynapseTimes): number {
  const ringingGain = 2 / Math.PI + ((Math.PI / 2) * synapse) / Math.max(delay, LEAST_DELAY);
  return 1 / (1 + SAFETY * ringingGain);
}
