import { createPerturbations, deadNeurons, euler, exact } from "@spikehedron/dynamics";
import type { Integrator } from "@spikehedron/dynamics";
import type { StartOptions } from "@spikehedron/memory";
import { chooseDead } from "../../flags/choose-dead.js";
import type { SimulationFlags } from "../../flags/simulation.js";

/** What the flags ask of every run of a network of this size. */
export function simulationOptions(flags: SimulationFlags, size: number): StartOptions {
  const neurons = chooseDead(flags, size);
  const lesion = neurons.length > 0 ? [deadNeurons({ neurons, at: flags.deadAt })] : [];
  return {
    integrator: integratorOf(flags),
    perturbations: [...createPerturbations({ ...flags, dead: 0 }), ...lesion],
    maxSpikes: flags.maxSpikes,
  };
}

/** Whether the user chose Euler's method, by its name or by one of its settings. */
export function asksForEuler({ method, dt, ties }: SimulationFlags): boolean {
  return method === "euler" || dt !== undefined || ties !== undefined;
}

/** Undefined leaves the choice to the simulation, which has no way to take a kernel alone. */
function integratorOf(flags: SimulationFlags): Integrator | undefined {
  const { method, dt, ties, float64, noise } = flags;
  const kernel = float64 ? "float64" : undefined;
  if (asksForEuler(flags) || (float64 && noise)) return euler({ dt, ties, kernel });
  return method === "exact" || float64 ? exact({ kernel }) : undefined;
}
