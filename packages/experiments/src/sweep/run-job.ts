import type { Shape } from "@spikehedron/geometry";
import { buildNetwork } from "./build-network.js";
import { planTrials, type Job } from "./plan.js";
import { runTrial } from "./run-trial.js";
import type { SweepTrial } from "./trial.js";

/** Builds a job's network, and yields each of its trials as it ends. */
export async function* runJob(job: Job, shape: Shape): AsyncGenerator<SweepTrial> {
  const built = await buildNetwork(job, shape);
  const planned = planTrials(job.settings, job.network);
  for (const position of job.trials) yield runTrial(job, built, planned[position]);
}
