import { setTimeout } from "node:timers/promises";
import type { Job as QueuedJob } from "bullmq";
import type { ShapeModules } from "../shapes/shape-modules.js";
import { createPool, type Pool } from "../threads/thread-pool.js";
import { untilAborted } from "../until-aborted.js";
import { readAddress } from "./address.js";
import { connect } from "./connect.js";
import { causeOf, explain, isRefusal } from "./failures.js";
import { fillOrder } from "./fill-order.js";
import { Intake, RENEWAL_MS } from "./intake.js";
import { queueOf } from "./protocol.js";
import type { WorkerOptions } from "./worker-options.js";

const POLL_MS = 250;

/**
 * Runs jobs until the signal aborts, the server refuses a command, or there has been no job for
 * `idle` seconds.
 */
export async function serve(
  options: WorkerOptions & { readonly workers: number },
  modules: ShapeModules,
): Promise<void> {
  const { workers, idle = Infinity, onTrial, onWarning } = options;
  const address = readAddress(options.redis);
  const client = await connect(address, { maxRetriesPerRequest: null }, onWarning);
  const ending = new AbortController();
  const closing = ending.signal;

  /** Every error from Redis comes here. A refusal ends the worker, and any other is told once. */
  const told = new Set<string>();
  function onError(error: Error): void {
    if (isRefusal(error)) ending.abort(explain(error, address));
    const cause = causeOf(error);
    if (closing.aborted || told.has(cause)) return;
    told.add(cause);
    onWarning?.(`Trouble with Redis at ${address.shown} (${cause}). Trying again.`);
  }
  client.on("error", onError).on("ready", () => told.clear());
  client.on("close", () => onError(new Error("the connection is lost")));

  const queues = ["cube", ...modules.keys()].map((shape) => queueOf(shape, modules));
  const intake = new Intake(client, queues, onError);
  const renewal = setInterval(() => void intake.renew().catch(onError), RENEWAL_MS);
  const running = new Set<Promise<void>>();
  let lastBusy = performance.now();
  let isDrained = false;

  // Each queue has threads of its own, so a shape module cannot break those of another sweep.
  const pools = new Map<string, Promise<Pool>>();
  async function run(job: QueuedJob): Promise<void> {
    const opening = pools.get(job.queueName) ?? createPool(workers, modules);
    pools.set(job.queueName, opening);
    // With no threads, no job can run, and that is not for Redis to cure.
    opening.catch((error: unknown) => ending.abort(error));
    await fillOrder(job, { client, pool: await opening, closing, onTrial, onWarning, onError });
  }

  async function takeJobs(): Promise<void> {
    // This first write shows whether the server allows any.
    await intake.renew().catch(onError);
    if (closing.aborted) return;
    await intake.watchForStalledJobs();
    options.onReady?.();
    while (!closing.aborted) {
      const job = running.size < workers && (await intake.take().catch(onError));
      isDrained = job === undefined;
      if (job && !closing.aborted) {
        const work = intake.finish(job, run(job)).catch(onError);
        running.add(work);
        void work.then(() => {
          running.delete(work);
          lastBusy = performance.now();
        });
      } else if (running.size === workers) await Promise.race(running);
      else await setTimeout(POLL_MS);
    }
  }

  /** Apart from the loop above, which stands still while the server is away. */
  async function untilIdle(): Promise<void> {
    const mayHaveWork = (): boolean =>
      running.size > 0 || (!isDrained && client.status === "ready");
    while (mayHaveWork() || performance.now() - lastBusy < idle * 1000) {
      await setTimeout(POLL_MS, undefined, { signal: closing });
    }
    if (client.status !== "ready") throw explain(new Error([...told].at(-1)), address);
  }

  try {
    const serving = untilAborted(Promise.race([takeJobs(), untilIdle()]), closing);
    await untilAborted(serving, options.signal);
  } finally {
    ending.abort();
    clearInterval(renewal);
    const closed = intake.close();
    await Promise.allSettled([...pools.values()].map(async (pool) => (await pool).close()));
    client.disconnect();
    await closed;
  }
}
