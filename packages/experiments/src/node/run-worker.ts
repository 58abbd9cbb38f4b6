import { availableParallelism } from "node:os";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { SweepTrial } from "../sweep/trial.js";
import { findModules, shapeOfName } from "./shape-modules.js";
import { MAX_THREADS } from "./thread-pool.js";

/** Options of {@link runWorker}. */
export interface WorkerOptions {
  /** The URL of the Redis server, such as `redis://HOST:6379`. There is no default. */
  readonly redis: string;
  /** The number of threads: by default one a core. */
  readonly workers?: number;
  /** The paths of the shape modules that sweeps may use. A job can load no other code. */
  readonly shapes?: readonly string[];
  /** Returns after this many seconds with no job. By default it waits for ever. */
  readonly idle?: number;
  /** Stops the worker, which then rejects with the signal's reason. Its jobs go to the others. */
  readonly signal?: AbortSignal;
  /** Called once it has connected. */
  readonly onReady?: () => void;
  /** Called after each trial. */
  readonly onTrial?: (trial: SweepTrial) => void;
  /** Told of a job that it refused, and of a lost connection. */
  readonly onWarning?: (message: string) => void;
}

/** Runs the trials of every sweep that uses this Redis server. */
export async function runWorker(options: WorkerOptions): Promise<void> {
  const { workers = availableParallelism(), shapes = [], idle } = options;
  checkNumber("workers", workers, { min: 1, max: MAX_THREADS, integer: true });
  if (idle !== undefined) checkNumber("idle", idle, { above: 0, max: 1e6 });
  const modules = findModules(shapes);
  for (const name of modules.keys()) await shapeOfName(name, modules);
  const { serve } = await import("./redis/serve.js");
  await serve({ ...options, workers }, modules);
}
