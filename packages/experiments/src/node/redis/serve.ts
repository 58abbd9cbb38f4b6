import { hostname } from "node:os";
import { Worker, type Job as QueuedJob } from "bullmq";
import type { WorkerOptions } from "../run-worker.js";
import type { ShapeModules } from "../shape-modules.js";
import { createPool } from "../thread-pool.js";
import { untilAborted } from "../until-aborted.js";
import { acceptOrder } from "./accept-order.js";
import { connect, describeUrl } from "./connect.js";
import { IdleClock } from "./idle-clock.js";
import { INBOX_SECONDS, inboxOf, orderSchema, QUEUE, type Reply } from "./protocol.js";

/**
 * Trials run in other threads, so this one is always free to renew its locks, and a short lock is
 * safe. A dead worker's jobs go to the others within about ten seconds, however often that happens.
 */
const RECOVERY = { lockDuration: 5000, stalledInterval: 2000, maxStalledCount: 1e6 };

/** Runs the queue's jobs until the signal aborts, or until there has been none for `idle` seconds. */
export async function serve(
  options: WorkerOptions & { readonly workers: number },
  modules: ShapeModules,
): Promise<void> {
  const { redis, workers, idle, signal, onTrial, onWarning } = options;
  const client = await connect(redis, { maxRetriesPerRequest: null });
  const pool = await createPool(workers, modules);
  let isOpen = true;

  async function work(queued: QueuedJob): Promise<void> {
    const order = orderSchema.safeParse(queued.data).data;
    if (!order) return onWarning?.("Dropped a job that no sweep of this release has made.");
    const inbox = inboxOf(order.sweep);
    const send = (reply: Reply): Promise<unknown> =>
      client.multi().rpush(inbox, JSON.stringify(reply)).expire(inbox, INBOX_SECONDS).exec();
    // A job that a dead worker left goes on after the last trial that is known to have been sent.
    let done = typeof queued.progress === "number" ? queued.progress : 0;
    let sending = Promise.resolve();
    try {
      const job = acceptOrder({ ...order, trials: order.trials.slice(done) }, modules);
      await pool.run(job, (trial) => {
        sending = sending.then(() => send(trial)).then(() => queued.updateProgress(++done));
        sending.catch(() => {});
        onTrial?.(trial);
      });
    } catch (error) {
      if (!isOpen) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      const refusal = `The worker on ${hostname()} cannot run this sweep. ${cause}`;
      onWarning?.(refusal);
      await send({ refusal });
    }
    await sending;
  }

  const clock = new IdleClock(idle);
  const worker = new Worker(QUEUE, (queued) => clock.during(work(queued)), {
    ...RECOVERY,
    concurrency: workers,
    connection: client,
  });
  worker.on("error", () => {});
  const onLoss = (): unknown =>
    isOpen && onWarning?.(`Lost Redis at ${describeUrl(redis)}. Trying again until it is back.`);
  client.once("close", onLoss).on("ready", () => client.once("close", onLoss));
  options.onReady?.();
  try {
    await untilAborted(clock.expired, signal);
  } finally {
    isOpen = false;
    clock.stop();
    const closing = worker.close(true).catch(() => {});
    await pool.close();
    client.disconnect();
    await closing;
  }
}
