import { randomUUID } from "node:crypto";
import { Worker, type Job as QueuedJob } from "bullmq";
import type { Redis } from "ioredis";
import { QUIET } from "./connect.js";
import { presenceOf } from "./protocol.js";

/**
 * Trials run in other threads, so this one is always free to renew its locks, and a short lock is
 * safe. A dead worker's jobs go to the others within about ten seconds, however often that happens.
 */
const RECOVERY = { lockDuration: 5000, stalledInterval: 2000, maxStalledCount: 1e6 };
export const RENEWAL_MS = RECOVERY.lockDuration / 3;

/**
 * Takes jobs from several queues in turn, and holds them until they are finished. BullMQ's own loop
 * serves one queue, and several such loops would each take a job for every thread.
 */
export class Intake {
  readonly #client: Redis;
  readonly #queues: readonly Worker[];
  readonly #held = new Set<QueuedJob>();
  readonly #token = randomUUID();
  #turn = 0;

  constructor(client: Redis, queues: readonly string[], onError: (error: Error) => void) {
    const options = { ...RECOVERY, ...QUIET, connection: client };
    this.#client = client;
    this.#queues = queues.map((name) => new Worker(name, null, options).on("error", onError));
  }

  /** From now on, puts the jobs of dead workers back into their queues. */
  async watchForStalledJobs(): Promise<void> {
    for (const queue of this.#queues) await queue.startStalledCheckTimer();
  }

  /** The next job, or undefined if every queue is empty. */
  async take(): Promise<QueuedJob | undefined> {
    for (let tries = 0; tries < this.#queues.length; tries++) {
      const queue = this.#queues[this.#turn++ % this.#queues.length];
      const job = await queue.getNextJob(this.#token, { block: false });
      if (!job) continue;
      this.#held.add(job);
      return job;
    }
    return undefined;
  }

  /** Removes a job once its work is done. If the work fails, the job's lock runs out instead. */
  async finish(job: QueuedJob, work: Promise<void>): Promise<void> {
    await work.finally(() => this.#held.delete(job));
    await job.moveToCompleted(null, this.#token, false);
  }

  /** Tells the server that this worker is alive. */
  async renew(): Promise<void> {
    const { lockDuration } = RECOVERY;
    await Promise.all([
      ...this.#queues.map(({ name }) => this.#client.set(presenceOf(name), 1, "PX", lockDuration)),
      ...[...this.#held].map((job) => job.extendLock(this.#token, lockDuration)),
    ]);
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#queues.map((queue) => queue.close(true)));
  }
}
