import type { Job } from "../../sweep/plan.js";
import type { SweepTrial } from "../../sweep/trial.js";
import type { ShapeModules } from "../shapes/shape-modules.js";
import { createPool } from "./thread-pool.js";
import { untilAborted } from "../until-aborted.js";

export interface LocalOptions {
  readonly workers: number;
  readonly modules: ShapeModules;
  readonly signal?: AbortSignal;
  readonly onTrial: (trial: SweepTrial) => void;
}

/** Runs jobs in their order, on this machine's threads. */
export async function runLocally(jobs: readonly Job[], options: LocalOptions): Promise<void> {
  const threads = Math.min(options.workers, jobs.length);
  const pool = await createPool(threads, options.modules);
  const waiting = jobs.toReversed();
  let isRunning = true;
  const lanes = Array.from({ length: Math.max(1, threads) }, async () => {
    for (let job; isRunning && (job = waiting.pop());) {
      await pool.run(job, (trial) => isRunning && options.onTrial(trial));
    }
  });
  try {
    await untilAborted(Promise.all(lanes), options.signal);
  } finally {
    isRunning = false;
    await pool.close();
  }
}
