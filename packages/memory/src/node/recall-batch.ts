import { availableParallelism, freemem } from "node:os";
import { clocked } from "@spikehedron/dynamics";
import { InputError, type MatrixLike } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { BriefRecall } from "../patterns/batch/brief-recall.js";
import { rowsOf, type BatchOptions } from "../patterns/batch/recall-each.js";
import type { Memory } from "../patterns/memory.js";
import { circuitOf } from "../patterns/restore-memory.js";
import { recallChunk, type Chunk, type ChunkResults } from "./recall-chunk.js";

/** Options of {@link recallBatch}. */
export interface ThreadOptions extends Omit<BatchOptions, "first" | "record"> {
  /**
   * The number of threads. By default all cores, once the batch is long enough to repay them. They
   * take a cue each, or with synapses and 65,536 neurons or more, they share the neurons.
   */
  readonly workers?: number;
}

/** A bundler must emit this file beside its bundle. */
const THREAD_FILE = new URL("./recall-thread.js", import.meta.url);
/** The seconds of work left from which threads repay their start. */
const WORTH_THREADS = 1.5;
/** The seconds over which the pace is measured. The first cues are slow while code is compiled. */
const WARM_UP = 0.25;
/** The seconds of work in one message to a thread, and the most cues. */
const CHUNK_SECONDS = 0.05;
const CHUNK_CUES = 256;
/** From this many neurons, threads share one network, and no longer hold a copy each. */
const LARGE_NETWORK = 2 ** 16;
/** The most threads that the clocked engine takes. */
const MAX_SHARING = 256;

/**
 * `recallEach` on several threads, with the same results for any number of them. It yields them in
 * order, a few at a time. Code cannot go to a thread, so with a callback, a signal or a circuit of
 * your own, the batch stays in the calling one.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { store } from "@spikehedron/memory";
 * import { recallBatch } from "@spikehedron/memory/node";
 *
 * const memory = await store(randomPatterns(cube(), { count: 3, length: 64 }));
 * for await (const results of recallBatch(memory, memory.patterns, { flip: 0.1 })) {
 *   for (const { match } of results) console.log(`matched ${match}`); // → matched 2
 * }
 * ```
 */
export async function* recallBatch(
  memory: Memory,
  cues: MatrixLike,
  { workers: wanted, ...given }: ThreadOptions = {},
): AsyncGenerator<readonly BriefRecall[], void> {
  if (wanted !== undefined) checkNumber("workers", wanted, { min: 0, max: 1024, integer: true });
  const isShared = memory.plan.projections.length > 0 && memory.network.size >= LARGE_NETWORK;
  const options = withThreadsPerCue(memory, given, isShared ? wanted : 1);
  const workers = !isShared && canTravel(memory, options) ? wanted : 1;
  const rows = rowsOf(cues);
  let spent = 0;
  for (let next = 0; next < rows.length; next++) {
    const [left, pace] = [rows.length - next, spent / next];
    const pays = spent > WARM_UP && left * pace > WORTH_THREADS;
    const threads = Math.min(left, workers ?? (pays ? affordableThreads(rows) : 1));
    // The first cue always runs here: it sets the pace, and shows a bad setting at once.
    if (next > 0 && threads > 1) {
      const size = Math.ceil(Math.min(CHUNK_SECONDS / pace, CHUNK_CUES, left / threads));
      return yield* inThreads(memory, options, threads, split(rows, next, size));
    }
    const start = performance.now();
    const done = recallChunk(memory, { first: next, rows: [rows[next]] }, options);
    spent += (performance.now() - start) / 1000;
    yield* unpack(done);
  }
}

/** The options, with this many threads for the clocked engine if that is the one that runs. */
function withThreadsPerCue(
  { plan }: Memory,
  options: BatchOptions,
  threads?: number,
): BatchOptions {
  const { integrator = plan.projections.length > 0 ? clocked() : undefined } = options;
  if (threads === undefined || integrator?.method !== "clocked") return options;
  const allowed = Math.min(Math.max(1, threads), MAX_SHARING);
  return { ...options, integrator: clocked({ ...integrator, threads: allowed }) };
}

function canTravel(memory: Memory, options: BatchOptions): boolean {
  try {
    circuitOf(memory.toData());
    structuredClone(options);
    return options.signal === undefined;
  } catch {
    return false;
  }
}

/** Each thread needs about what this one does, without the cues. */
function affordableThreads(rows: readonly ArrayLike<number>[]): number {
  const each = Math.max(2 ** 26, process.memoryUsage.rss() - 8 * rows.length * rows[0].length);
  return Math.min(availableParallelism(), Math.floor(freemem() / each));
}

function* split(rows: readonly ArrayLike<number>[], start: number, size: number): Generator<Chunk> {
  for (let first = start; first < rows.length; first += size) {
    // A view would carry the whole batch to the thread.
    yield { first, rows: rows.slice(first, first + size).map((row) => new Float64Array(row)) };
  }
}

async function* inThreads(
  memory: Memory,
  options: BatchOptions,
  threads: number,
  chunks: Iterable<Chunk>,
): AsyncGenerator<readonly BriefRecall[], void> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina<Chunk, ChunkResults>({
    filename: THREAD_FILE.href,
    workerData: { data: memory.toData(), options },
    minThreads: threads,
    maxThreads: threads,
  });
  const pending: Promise<ChunkResults>[] = [];
  try {
    for (const chunk of chunks) {
      const results = pool.run(chunk);
      // They are awaited in their turn, or dropped when the batch ends early.
      results.catch(() => {});
      pending.push(results);
      for (const due of pending.splice(0, pending.length - 4 * threads)) yield* unpack(await due);
    }
    for (const due of pending) yield* unpack(await due);
  } finally {
    await pool.destroy();
  }
}

function* unpack({ results, failure }: ChunkResults): Generator<readonly BriefRecall[]> {
  yield results;
  if (failure) throw new InputError(failure.message, failure);
}
