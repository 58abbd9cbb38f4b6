import { hostname } from "node:os";
import { InputError } from "@spikehedron/linalg";
import type { Job as QueuedJob } from "bullmq";
import type { Redis } from "ioredis";
import { planTrials, trialIndex, type Job } from "../../sweep/plan.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { parseManifest } from "../folder/manifest.js";
import type { Pool } from "../threads/thread-pool.js";
import { INBOX_SECONDS, inboxOf, orderSchema, type Order, type Reply } from "./protocol.js";

export interface Workplace {
  readonly client: Redis;
  readonly pool: Pool;
  /** Aborts before the pool closes. A job that fails for that reason is left to other workers. */
  readonly closing: AbortSignal;
  readonly onTrial?: (trial: SweepTrial) => void;
  readonly onWarning?: (message: string) => void;
  /** Told at once of each error from Redis, while the job goes on. */
  readonly onError: (error: Error) => void;
}

/** Runs a job, and sends its sweep each trial, or else the reason why it cannot be run. */
export async function fillOrder(queued: QueuedJob, workplace: Workplace): Promise<void> {
  const { client, pool, closing, onTrial, onWarning, onError } = workplace;
  const order = orderSchema.safeParse(queued.data).data;
  if (!order) return onWarning?.("Dropped a job that no sweep of this release has made.");
  const inbox = inboxOf(order.sweep);
  // A transaction would return the errors of its commands as values, where they go unseen.
  const send = (reply: Reply): Promise<unknown> =>
    Promise.all([client.rpush(inbox, JSON.stringify(reply)), client.expire(inbox, INBOX_SECONDS)]);
  // A job that a dead worker left goes on after the last trial that is known to have been sent.
  let done = typeof queued.progress === "number" ? queued.progress : 0;
  let sending = Promise.resolve();
  try {
    await pool.run(jobOf({ ...order, trials: order.trials.slice(done) }), (trial) => {
      sending = sending
        .then(() => send(trial))
        .then(() => queued.updateProgress(++done))
        .catch(onError);
      onTrial?.(trial);
    });
  } catch (error) {
    closing.throwIfAborted();
    const cause = error instanceof Error ? error.message : String(error);
    const refusal = `The worker on ${hostname()} cannot run this sweep. ${cause}`;
    onWarning?.(refusal);
    await send({ refusal });
  }
  await sending;
  closing.throwIfAborted();
}

function jobOf({ network, trials, manifest }: Order): Job {
  const { settings } = parseManifest(manifest, "The job");
  const planned = planTrials(settings, network);
  if (!trials.every((at) => at < planned.length && trialIndex(settings, planned[at]) >= 0)) {
    throw new InputError("The job names trials that its sweep does not have.");
  }
  return { settings, network, trials };
}
