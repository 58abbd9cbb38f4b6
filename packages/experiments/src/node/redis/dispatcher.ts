import { createHash } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@spikehedron/linalg";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Ledger } from "../../sweep/ledger.js";
import type { Job } from "../../sweep/plan.js";
import { NETWORK_AXES } from "../../sweep/point.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { parseJson, spellManifest, type SweepManifest } from "../folder/manifest.js";
import { untilAborted } from "../until-aborted.js";
import { connect, describeUrl } from "./connect.js";
import { inboxOf, QUEUE, replySchema, type Order } from "./protocol.js";

export interface RedisRun {
  readonly manifest: SweepManifest;
  readonly ledger: Ledger;
  /** The same when this run is started again, so that it finds its jobs and their replies. */
  readonly identity: string;
  readonly signal?: AbortSignal;
  /** Must enter the trial into the ledger. */
  readonly onTrial: (trial: SweepTrial) => void;
  readonly onWarning?: (message: string) => void;
}

const POLL_MS = 100;
const REVIEW_MS = 2000;
const BATCH = 1000;

/** A sweep's side of Redis. It gives up on a server that has been gone for about ten seconds. */
export class Dispatcher {
  readonly #url: string;
  readonly #client: Redis;
  readonly #queue: Queue<Order>;

  static async connect(url: string): Promise<Dispatcher> {
    return new Dispatcher(url, await connect(url, { commandTimeout: 10_000 }));
  }

  private constructor(url: string, client: Redis) {
    this.#url = describeUrl(url);
    this.#client = client;
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    this.#queue = new Queue<Order>(QUEUE, { connection: client, defaultJobOptions });
    this.#queue.on("error", () => {});
  }

  /** Offers the jobs to the workers, and takes their trials until none is missing. */
  async run(jobs: readonly Job[], run: RedisRun): Promise<void> {
    const manifest = spellManifest(run.manifest);
    const sweep = digest(manifest + run.identity);
    const idOf = ({ network }: Job): string =>
      `${sweep}-${digest([...NETWORK_AXES.map((axis) => network[axis]), network.network].join())}`;
    const offer = (job: Job): Parameters<Queue<Order>["addBulk"]>[0][number] => ({
      name: "network",
      data: { sweep, manifest, network: job.network, trials: [...job.trials] },
      // A job that is in the queue already, from before a restart, is not added again.
      opts: { jobId: idOf(job) },
    });
    const ask = <Answer>(question: Promise<Answer>): Promise<Answer> =>
      untilAborted(this.#explained(question), run.signal);

    let open = jobs;
    const goal = jobs.reduce((sum, job) => sum + job.trials.length, run.ledger.size);
    try {
      await this.#collect(sweep, { ...run, ask, heedsRefusals: false });
      for (let review = 0, reviewAt = 0; run.ledger.size < goal;) {
        if (performance.now() >= reviewAt) {
          const { wait, active } = await ask(this.#queue.getJobCounts("wait", "active"));
          // With an empty queue, whatever is missing and not running was lost, as when Redis restarts.
          if (review === 0 || wait === 0) {
            open = run.ledger.jobs(open.map(({ network }) => network));
            for (const batch of batches(open)) await ask(this.#queue.addBulk(batch.map(offer)));
          }
          if (review++ === 2 && active === 0 && wait > 0) run.onWarning?.(this.#noWorker());
          reviewAt = performance.now() + REVIEW_MS;
        }
        await ask(setTimeout(POLL_MS));
        await this.#collect(sweep, { ...run, ask, heedsRefusals: true });
      }
    } finally {
      await this.#withdraw(open.map(idOf));
    }
  }

  close(): void {
    this.#queue.close().catch(() => {});
    this.#client.disconnect();
  }

  /** Replies leave the inbox only once they are saved, so a kill in between loses none. */
  async #collect(sweep: string, { onTrial, ask, heedsRefusals }: Collection): Promise<void> {
    const inbox = inboxOf(sweep);
    for (let texts; (texts = await ask(this.#client.lrange(inbox, 0, BATCH - 1))).length > 0;) {
      let refusal: string | undefined;
      for (const text of texts) {
        const reply = replySchema.safeParse(parseJson(text)).data;
        if (reply && "outcome" in reply) onTrial(reply);
        else refusal ??= reply?.refusal ?? `A worker at ${this.#url} sent what is not a trial.`;
      }
      await ask(this.#client.ltrim(inbox, texts.length, -1));
      if (refusal !== undefined && heedsRefusals) throw new InputError(refusal);
      if (texts.length < BATCH) return;
    }
  }

  /** Takes back the jobs that no worker has begun, if the server still answers. */
  async #withdraw(ids: readonly string[]): Promise<void> {
    for (const batch of batches(ids)) {
      if (this.#client.status !== "ready") return;
      const removals = Promise.all(batch.map((id) => this.#queue.remove(id)));
      if (!(await removals.catch(() => null))) return;
    }
  }

  async #explained<Answer>(question: Promise<Answer>): Promise<Answer> {
    return question.catch((error: Error) => {
      throw new InputError(
        `Redis at ${this.#url} has failed (${error.message}). Run the sweep again once it is back.`,
      );
    });
  }

  #noWorker(): string {
    return `Waiting for workers. Start them with: spikehedron worker --redis ${this.#url}`;
  }
}

interface Collection extends Pick<RedisRun, "onTrial"> {
  readonly ask: <Answer>(question: Promise<Answer>) => Promise<Answer>;
  /** False for what was left by an earlier run, whose cause may have been cured since. */
  readonly heedsRefusals: boolean;
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}

function* batches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}
