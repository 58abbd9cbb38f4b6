import { setTimeout } from "node:timers/promises";
import { InputError } from "@spikehedron/linalg";
import { Queue } from "bullmq";
import { group } from "d3-array";
import type { Redis } from "ioredis";
import type { Ledger } from "../../sweep/ledger.js";
import type { Job } from "../../sweep/plan.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { parseJson, spellManifest, type SweepManifest } from "../folder/manifest.js";
import type { ShapeModules } from "../shapes/shape-modules.js";
import { untilAborted } from "../until-aborted.js";
import { readAddress, type Address } from "./address.js";
import { connect, QUIET } from "./connect.js";
import { explain } from "./failures.js";
import { digest, inboxOf, presenceOf, queueOf, replySchema, type Order } from "./protocol.js";
import { suggestWorker } from "./suggest-worker.js";

interface Listeners {
  readonly signal?: AbortSignal;
  readonly onWarning?: (message: string) => void;
}

export interface DispatchOptions {
  readonly manifest: SweepManifest;
  readonly modules: ShapeModules;
  readonly ledger: Ledger;
  /** The same when this run is started again, so that it finds its jobs and their replies. */
  readonly identity: string;
  /** Must enter the trial into the ledger. */
  readonly onTrial: (trial: SweepTrial) => void;
}

/** The part of a sweep that goes through one queue. */
interface Lane {
  readonly queue: Queue<Order>;
  /** The path of the shape module that its workers need. */
  readonly shapePath?: string;
  open: readonly Job[];
  hasWarned?: boolean;
}

const POLL_MS = 100;
const POLLS_PER_REVIEW = 20;
const POLLS_UNTIL_WARNING = 2 * POLLS_PER_REVIEW;
const BATCH = 1000;

/** A sweep's side of Redis. It gives up on a server that has been gone for ten seconds. */
export class Dispatcher {
  readonly #address: Address;
  readonly #client: Redis;
  readonly #listeners: Listeners;

  static async connect(url: string, listeners: Listeners): Promise<Dispatcher> {
    const address = readAddress(url);
    const client = await connect(address, { commandTimeout: 10_000 }, listeners.onWarning);
    return new Dispatcher(address, client, listeners);
  }

  private constructor(address: Address, client: Redis, listeners: Listeners) {
    this.#address = address;
    this.#client = client;
    this.#listeners = listeners;
  }

  /** Offers the jobs to the workers, and takes their trials until none is missing. */
  async run(jobs: readonly Job[], options: DispatchOptions): Promise<void> {
    const { ledger, onTrial } = options;
    const manifest = spellManifest(options.manifest);
    const sweep = digest(manifest + options.identity);
    const goal = jobs.reduce((sum, job) => sum + job.trials.length, ledger.size);
    const lanes = this.#openLanes(jobs, options.modules);
    try {
      // A refusal that an earlier run left is dropped: its cause may have been cured since.
      await this.#collect(sweep, onTrial);
      for (let poll = 0; ledger.size < goal; poll++) {
        for (const lane of poll % POLLS_PER_REVIEW === 0 ? lanes : []) {
          // Once no job waits, any that is not running was lost, as in a restart of Redis.
          if (poll === 0 || (await this.#ask(lane.queue.getWaitingCount())) === 0) {
            lane.open = ledger.jobs(lane.open.map(({ network }) => network));
            await this.#offer(lane, sweep, manifest);
          } else if (poll >= POLLS_UNTIL_WARNING) await this.#warnIfUnserved(lane);
        }
        await this.#ask(setTimeout(POLL_MS));
        const refusal = await this.#collect(sweep, onTrial);
        if (refusal !== undefined) throw new InputError(refusal);
      }
    } finally {
      for (const lane of lanes) await this.#withdraw(lane, sweep);
      for (const { queue } of lanes) queue.close().catch(() => {});
    }
  }

  close(): void {
    this.#client.disconnect();
  }

  #openLanes(jobs: readonly Job[], modules: ShapeModules): Lane[] {
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    const byModule = group(jobs, ({ network }) => modules.get(network.shape));
    return [...byModule].map(([module, open]) => {
      const name = queueOf(open[0].network.shape, modules);
      const queue = new Queue<Order>(name, {
        ...QUIET,
        connection: this.#client,
        defaultJobOptions,
      });
      // The same error reaches the command that it affects.
      queue.on("error", () => {});
      return { queue, open, shapePath: module?.path };
    });
  }

  /** A job that is in the queue already keeps its place, since it has the same id. */
  async #offer({ queue, open }: Lane, sweep: string, manifest: string): Promise<void> {
    for (const batch of batches(open)) {
      const entries = batch.map((job) => ({
        name: "network",
        data: { sweep, manifest, network: job.network, trials: [...job.trials] },
        opts: { jobId: idOf(job, sweep) },
      }));
      await this.#ask(queue.addBulk(entries));
    }
  }

  /** Warns once each time that a lane is left with no worker. */
  async #warnIfUnserved(lane: Lane): Promise<void> {
    const isUnserved = (await this.#ask(this.#client.exists(presenceOf(lane.queue.name)))) === 0;
    if (isUnserved && !lane.hasWarned) {
      this.#listeners.onWarning?.(suggestWorker(this.#address, lane.shapePath));
    }
    lane.hasWarned = isUnserved;
  }

  /**
   * Empties the inbox, and returns the first refusal in it. Replies leave it only once they are
   * saved, so a kill in between loses none.
   */
  async #collect(sweep: string, onTrial: DispatchOptions["onTrial"]): Promise<string | undefined> {
    const unreadable = `A worker at ${this.#address.shown} sent what is not a trial.`;
    let refusal: string | undefined;
    let texts: string[];
    do {
      texts = await this.#ask(this.#client.lrange(inboxOf(sweep), 0, BATCH - 1));
      for (const text of texts) {
        const reply = replySchema.safeParse(parseJson(text)).data;
        if (reply && "outcome" in reply) onTrial(reply);
        else refusal ??= reply?.refusal ?? unreadable;
      }
      if (texts.length > 0) await this.#ask(this.#client.ltrim(inboxOf(sweep), texts.length, -1));
    } while (texts.length === BATCH);
    return refusal;
  }

  /** Takes back the jobs that no worker has begun, if the server still answers. */
  async #withdraw({ queue, open }: Lane, sweep: string): Promise<void> {
    for (const batch of batches(open)) {
      if (this.#client.status !== "ready") return;
      const removals = Promise.all(batch.map((job) => queue.remove(idOf(job, sweep))));
      if (!(await removals.catch(() => null))) return;
    }
  }

  /** Waits for an answer, unless the sweep is stopped first. */
  #ask<Answer>(question: Promise<Answer>): Promise<Answer> {
    const answer = question.catch((error: Error) => {
      throw explain(error, this.#address);
    });
    return untilAborted(answer, this.#listeners.signal);
  }
}

function idOf({ network }: Job, sweep: string): string {
  return `${sweep}-${digest(JSON.stringify(network))}`;
}

function* batches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}
