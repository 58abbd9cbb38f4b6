import type { Network } from "./network/network.js";
import type { Run, SimulationOptions } from "./simulation.js";
import { startSimulation } from "./start-simulation.js";

/** Runs a network from time 0. */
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
