import type { SweepTrial } from "../../sweep/trial.js";

/** Options of `runWorker`. */
export interface WorkerOptions {
  /** The URL of the Redis server, such as `redis://HOST:6379`. There is no default. */
  readonly redis: string;
  /** The number of threads: by default one per core. */
  readonly workers?: number;
  /** The paths of the shape modules that sweeps may use. A job can load no other code. */
  readonly shapes?: readonly string[];
  /** Returns after this many seconds with no job. By default it waits for ever. */
  readonly idle?: number;
  /** Stops the worker, which then rejects with the signal's reason. Its jobs go to the others. */
  readonly signal?: AbortSignal;
  /** Called once it has connected, and the server has accepted a write. */
  readonly onReady?: () => void;
  /** Called after each trial. */
  readonly onTrial?: (trial: SweepTrial) => void;
  /** Told of a job that it refused, of a server that may drop jobs, and of errors that may pass. */
  readonly onWarning?: (message: string) => void;
}
