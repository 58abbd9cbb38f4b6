import { availableParallelism } from "node:os";
import {
  clocked,
  createPerturbations,
  deadNeurons,
  euler,
  exact,
  rate,
} from "@spikehedron/dynamics";
import type { Integrator } from "@spikehedron/dynamics";
import type { Memory, StartOptions } from "@spikehedron/memory";
import { deadNeuronsOf } from "../../flags/dead-neurons-of.js";
import type { SimulationFlags } from "../../flags/simulation.js";
import type { RecallFlags } from "./flags.js";

/** The most threads that the clocked engine takes. */
const MAX_THREADS = 256;

/** What the flags ask of every run of this memory. */
export function simulationOptions(flags: RecallFlags, memory: Memory): StartOptions {
  const neurons = deadNeuronsOf(flags, memory.network.size);
  const lesion = neurons.length > 0 ? [deadNeurons({ neurons, at: flags.deadAt })] : [];
  return {
    integrator: integratorOf(flags, memory),
    perturbations: [...createPerturbations({ ...flags, dead: 0 }), ...lesion],
    maxSpikes: flags.maxSpikes,
  };
}

/** Whether the user chose Euler's method, by its name or by one of its settings. */
export function asksForEuler({ method, dt, ties }: SimulationFlags): boolean {
  return method ? method === "euler" : dt !== undefined || ties !== undefined;
}

/** Undefined leaves the choice to the simulation, which has no way to take a kernel alone. */
function integratorOf(flags: RecallFlags, memory: Memory): Integrator | undefined {
  const { dt, ties, float64, noise, workers = availableParallelism() } = flags;
  const needsClock = memory.plan.projections.length > 0 && ties === undefined;
  const method = flags.method ?? (needsClock ? "clocked" : undefined);
  const kernel = float64 ? "float64" : undefined;
  if (method === "rate") return rate({ dt });
  if (method === "clocked") {
    const threads = Math.min(Math.max(1, workers), MAX_THREADS);
    return clocked({ dt, kernel, threads });
  }
  if (asksForEuler(flags) || (float64 && noise)) return euler({ dt, ties, kernel });
  return method === "exact" || float64 ? exact({ kernel }) : undefined;
}
