import type { MessagePort } from "node:worker_threads";
import type { Job } from "../sweep/plan.js";
import { runJob } from "../sweep/run-job.js";
import { loadShape, type ShapeModules } from "./shape-modules.js";

/** What a thread is given. */
export interface Task {
  readonly job: Job;
  readonly modules: ShapeModules;
  /** Takes each trial as it ends. */
  readonly port: MessagePort;
}

/** Runs a job. Errors lose their class between threads, so a user's fault is returned as text. */
export default async function runTask({ job, modules, port }: Task): Promise<string | undefined> {
  try {
    const shape = await loadShape(job.network.shape, modules);
    for await (const trial of runJob(job, shape)) port.postMessage(trial);
    return undefined;
  } catch (error) {
    if (error instanceof Error && error.name === "InputError") return error.message;
    const path = modules.get(job.network.shape)?.path;
    if (path !== undefined) return `The shape in ${path} has failed: ${String(error)}`;
    throw error;
  }
}
