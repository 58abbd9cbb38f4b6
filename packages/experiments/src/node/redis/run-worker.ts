import { availableParallelism } from "node:os";
import { checkNumber } from "@spikehedron/linalg/checks";
import { findModules, shapeOfName } from "../shapes/shape-modules.js";
import { MAX_THREADS } from "../threads/thread-pool.js";
import type { WorkerOptions } from "./worker-options.js";

/**
 * Runs the trials of the sweeps on a Redis server. It takes the jobs of this release whose shape is
 * built in or among its `shapes`, and leaves the rest to other workers.
 * @throws An `InputError` if the server cannot be reached, or refuses a command.
 */
export async function runWorker(options: WorkerOptions): Promise<void> {
  const { workers = availableParallelism(), shapes = [], idle } = options;
  checkNumber("workers", workers, { min: 1, max: MAX_THREADS, integer: true });
  if (idle !== undefined) checkNumber("idle", idle, { above: 0, max: 1e6 });
  const modules = findModules(shapes);
  for (const name of modules.keys()) await shapeOfName(name, modules);
  const { serve } = await import("./serve.js");
  await serve({ ...options, workers }, modules);
}
