import { createHash } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@spikehedron/linalg";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Ledger } from "../../sweep/ledger.js";
import type { Job } from "../../sweep/plan.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { parseJson, spellManifest, type SweepManifest } from "../folder/manifest.js";
import { untilAborted } from "../until-aborted.js";
import { connect, describeUrl } from "./connect.js";
import { inboxOf, QUEUE, replySchema, type Order } from "./protocol.js";

export interface DispatchOptions {
  readonly manifest: SweepManifest;
  readonly ledger: Ledger;
  /** The same when this run is started again, so that it finds its jobs and their replies. */
  readonly identity: string;
  /** Must enter the trial into the ledger. */
  readonly onTrial: (trial: SweepTrial) => void;
  readonly onWarning?: (message: string) => void;
}

const POLL_MS = 100;
const POLLS_PER_REVIEW = 20;
const POLLS_UNTIL_WARNING = 2 * POLLS_PER_REVIEW;
const BATCH = 1000;

/** A sweep's side of Redis. It gives up on a server that has been gone for ten seconds. */
export class Dispatcher {
  readonly #url: string;
  readonly #client: Redis;
  readonly #queue: Queue<Order>;
  readonly #signal?: AbortSignal;

  static async connect(url: string, signal?: AbortSignal): Promise<Dispatcher> {
    return new Dispatcher(url, await connect(url, { commandTimeout: 10_000 }), signal);
  }

  private constructor(url: string, client: Redis, signal?: AbortSignal) {
    this.#url = describeUrl(url);
    this.#client = client;
    this.#signal = signal;
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    this.#queue = new Queue<Order>(QUEUE, { connection: client, defaultJobOptions });
    this.#queue.on("error", () => {});
  }

  /** Offers the jobs to the workers, and takes their trials until none is missing. */
  async run(jobs: readonly Job[], options: DispatchOptions): Promise<void> {
    const { ledger, onTrial, onWarning } = options;
    const manifest = spellManifest(options.manifest);
    const sweep = digest(manifest + options.identity);
    const goal = jobs.reduce((sum, job) => sum + job.trials.length, ledger.size);
    let open = jobs;
    try {
      // A refusal that an earlier run left is dropped: its cause may have been cured since.
      await this.#collect(sweep, onTrial);
      for (let poll = 0; ledger.size < goal; poll++) {
        if (poll % POLLS_PER_REVIEW === 0) {
          const { wait, active } = await this.#ask(this.#queue.getJobCounts("wait", "active"));
          // Once no job waits, any that is not running was lost, as in a restart of Redis.
          if (poll === 0 || wait === 0) {
            open = ledger.jobs(open.map(({ network }) => network));
            await this.#offer(open, sweep, manifest);
          } else if (poll === POLLS_UNTIL_WARNING && active === 0) {
            onWarning?.(`No worker yet. Start some with: spikehedron worker --redis ${this.#url}`);
          }
        }
        await this.#ask(setTimeout(POLL_MS));
        const refusal = await this.#collect(sweep, onTrial);
        if (refusal !== undefined) throw new InputError(refusal);
      }
    } finally {
      await this.#withdraw(open, sweep);
    }
  }

  close(): void {
    this.#queue.close().catch(() => {});
    this.#client.disconnect();
  }

  /** A job that is in the queue already keeps its place, since it has the same id. */
  async #offer(jobs: readonly Job[], sweep: string, manifest: string): Promise<void> {
    for (const batch of batches(jobs)) {
      const entries = batch.map((job) => ({
        name: "network",
        data: { sweep, manifest, network: job.network, trials: [...job.trials] },
        opts: { jobId: idOf(job, sweep) },
      }));
      await this.#ask(this.#queue.addBulk(entries));
    }
  }

  /**
   * Empties the inbox, and returns the first refusal in it. Replies leave it only once they are
   * saved, so a kill in between loses none.
   */
  async #collect(sweep: string, onTrial: DispatchOptions["onTrial"]): Promise<string | undefined> {
    let refusal: string | undefined;
    let texts: string[];
    do {
      texts = await this.#ask(this.#client.lrange(inboxOf(sweep), 0, BATCH - 1));
      for (const text of texts) {
        const reply = replySchema.safeParse(parseJson(text)).data;
        if (reply && "outcome" in reply) onTrial(reply);
        else refusal ??= reply?.refusal ?? `A worker at ${this.#url} sent what is not a trial.`;
      }
      if (texts.length > 0) await this.#ask(this.#client.ltrim(inboxOf(sweep), texts.length, -1));
    } while (texts.length === BATCH);
    return refusal;
  }

  /** Takes back the jobs that no worker has begun, if the server still answers. */
  async #withdraw(jobs: readonly Job[], sweep: string): Promise<void> {
    for (const batch of batches(jobs)) {
      if (this.#client.status !== "ready") return;
      const removals = Promise.all(batch.map((job) => this.#queue.remove(idOf(job, sweep))));
      if (!(await removals.catch(() => null))) return;
    }
  }

  /** Waits for an answer, unless the sweep is stopped first. */
  #ask<Answer>(question: Promise<Answer>): Promise<Answer> {
    const answer = question.catch(({ message }: Error) => {
      throw new InputError(
        `Redis at ${this.#url} has failed (${message}). Run the sweep again once it is back.`,
      );
    });
    return untilAborted(answer, this.#signal);
  }
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}

function idOf({ network }: Job, sweep: string): string {
  return `${sweep}-${digest(JSON.stringify(network))}`;
}

function* batches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}
