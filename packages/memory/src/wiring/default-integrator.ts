import { clocked, type Integrator } from "@spikehedron/dynamics";
import type { NetworkPlan } from "./network-plan.js";

/** What is used here of Node's `process`. A browser has none of it. */
interface NodeProcess {
  getBuiltinModule?(name: "node:os"): { availableParallelism(): number };
  getBuiltinModule?(name: "node:worker_threads"): { isMainThread: boolean };
}

const MAX_THREADS = 256;

/**
 * With synapses, the clocked engine on all cores, of which a small network uses one. Without them
 * the simulation chooses, since only it knows what the perturbations need.
 */
export function defaultIntegrator({ projections }: NetworkPlan): Integrator | undefined {
  return projections.length > 0 ? clocked({ threads: freeCores() }) : undefined;
}

/** A worker thread is one of a pool, which keeps the other cores busy. */
function freeCores(): number {
  const { process } = globalThis as { process?: NodeProcess };
  if (!process?.getBuiltinModule?.("node:worker_threads").isMainThread) return 1;
  return Math.min(MAX_THREADS, process.getBuiltinModule("node:os").availableParallelism());
}
