import type { Network } from "./network/network.js";
import type { Run, SimulationOptions } from "./simulation.js";
import { startSimulation } from "./start-simulation.js";

/**
 * Runs a network from time 0.
 * @example
 * ```ts
 * import { createNetwork, simulate } from "@spikehedron/dynamics";
 *
 * // From 0, the voltage reaches its threshold after ln 2.
 * const network = createNetwork({ weights: [[-1]], thresholds: 1, input: 2 });
 * const { spikes } = simulate(network, { duration: 1, initialVoltages: 0, record: { spikes: true } });
 * console.log(spikes?.times[0].toFixed(3)); // → 0.693
 * ```
 */
export function simulate(
  network: Network,
  options: SimulationOptions & {
    /** How long, in τ. */
    readonly duration: number;
  },
): Run {
  const simulation = startSimulation(network, options);
  simulation.advance(options?.duration);
  return simulation.result();
}
