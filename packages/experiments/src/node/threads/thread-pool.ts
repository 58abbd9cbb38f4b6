import { setImmediate } from "node:timers/promises";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { InputError } from "@spikehedron/linalg";
import type { Job } from "../../sweep/plan.js";
import { runJob } from "../../sweep/run-job.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { shapeForTrials, type ShapeModules } from "../shapes/shape-modules.js";
import type { Refusal, Task } from "./sweep-thread.js";

/** A bundler must emit this file beside its bundle. */
const THREAD_FILE = new URL("./sweep-thread.js", import.meta.url);

export const MAX_THREADS = 1024;

/** Somewhere to run jobs. */
export interface Pool {
  /** Runs a job, and hands over each trial as it ends. */
  run(job: Job, onTrial: (trial: SweepTrial) => void): Promise<void>;
  /** Stops at once. The jobs that are running reject. */
  close(): Promise<void>;
}

/** A pool of worker threads. With 0 threads, jobs run in the calling one. */
export async function createPool(threads: number, modules: ShapeModules): Promise<Pool> {
  if (threads === 0) return inlinePool(modules);
  const { Piscina } = await import("piscina");
  const piscina = new Piscina<Task, Refusal | undefined>({
    filename: THREAD_FILE.href,
    minThreads: threads,
    maxThreads: threads,
  });
  // A shape may leave a timer that throws just after its job. Piscina replaces that thread.
  piscina.on("error", () => {});
  return {
    async run(job, onTrial) {
      const { port1: inbox, port2: port } = new MessageChannel();
      try {
        const refusal = await new Promise<Refusal | undefined>((resolve, reject) => {
          inbox.on("message", (trial: SweepTrial) => {
            try {
              onTrial(trial);
            } catch (error) {
              reject(error instanceof Error ? error : new Error(String(error)));
            }
          });
          piscina.run({ job, modules, port }, { transferList: [port] }).then(resolve, reject);
        });
        // A thread's answer can overtake its last trials.
        for (let late; (late = receiveMessageOnPort(inbox));) onTrial(late.message as SweepTrial);
        if (refusal !== undefined) throw new InputError(refusal.message, refusal);
      } finally {
        inbox.close();
      }
    },
    close: () => piscina.destroy(),
  };
}

function inlinePool(modules: ShapeModules): Pool {
  const closing = new AbortController();
  return {
    async run(job, onTrial) {
      for await (const trial of runJob(job, await shapeForTrials(job.network.shape, modules))) {
        closing.signal.throwIfAborted();
        onTrial(trial);
        await setImmediate(undefined, closing);
      }
    },
    close: () => Promise.resolve(closing.abort()),
  };
}
