import type { MessagePort } from "node:worker_threads";
import { isInputError, type InputError } from "@spikehedron/linalg";
import type { Job } from "../../sweep/plan.js";
import { runJob } from "../../sweep/run-job.js";
import { shapeForTrials, type ShapeModules } from "../shapes/shape-modules.js";

/** What a thread is given. */
export interface Task {
  readonly job: Job;
  readonly modules: ShapeModules;
  /** Takes each trial as it ends. */
  readonly port: MessagePort;
}

/** An `InputError` as plain data, since an error loses its class and fields between threads. */
export type Refusal = Pick<InputError, "message" | "code" | "parameter">;

/** Runs a job, and returns a user's fault if there is one. */
export default async function runTask({ job, modules, port }: Task): Promise<Refusal | undefined> {
  try {
    const shape = await shapeForTrials(job.network.shape, modules);
    for await (const trial of runJob(job, shape)) port.postMessage(trial);
    return undefined;
  } catch (error) {
    if (isInputError(error)) {
      return { message: error.message, code: error.code, parameter: error.parameter };
    }
    throw error;
  }
}
