import { availableParallelism, freemem } from "node:os";
import { InputError, type Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { RecallFlags } from "../flags.js";
import { startRecallPool } from "../../../recall-pool.js";
import { recallRows, type Chunk } from "./recall-rows.js";
import type { Result } from "../../../reports/recall-result.js";
import type { Rows } from "./run-trial.js";

/** The seconds of work left from which threads repay their start. */
const WORTH_THREADS = 1.5;
/** The seconds over which the pace is measured. The first cues are slow while code is compiled. */
const WARM_UP = 0.25;
/** The seconds of work in one message to a thread, and the most cues. */
const CHUNK_SECONDS = 0.05;
const CHUNK_CUES = 256;

/** Recalls each cue, and gives the results in order. Only a few are held at any time. */
export async function* recallBatch(
  memory: Memory,
  cues: Matrix,
  flags: RecallFlags,
): AsyncGenerator<readonly Result[], void> {
  let spent = 0;
  for (let next = 0; next < cues.rows; next++) {
    const [left, pace] = [cues.rows - next, spent / next];
    const pays = spent > WARM_UP && left * pace > WORTH_THREADS;
    const threads = Math.min(left, flags.workers ?? (pays ? affordableThreads(cues) : 1));
    // The first cue always runs here: it sets the pace, and shows a bad setting at once.
    if (next > 0 && threads > 1) {
      const size = Math.ceil(Math.min(CHUNK_SECONDS / pace, CHUNK_CUES, left / threads));
      return yield* inThreads(memory, flags, threads, split(cues, next, size));
    }
    const start = performance.now();
    const chunk = recallRows(memory, { first: next, rows: [cues.row(next)] }, flags);
    spent += (performance.now() - start) / 1000;
    yield* unpack(chunk);
  }
}

/** Each thread needs about what this one does, without the cues. */
function affordableThreads(cues: Matrix): number {
  const each = Math.max(2 ** 26, process.memoryUsage.rss() - cues.data.byteLength);
  return Math.min(availableParallelism(), Math.floor(freemem() / each));
}

function* split(cues: Matrix, start: number, size: number): Generator<Rows> {
  for (let first = start; first < cues.rows; first += size) {
    const length = Math.min(size, cues.rows - first);
    // A view would carry the whole file to the thread.
    yield { first, rows: Array.from({ length }, (_, i) => cues.row(first + i).slice()) };
  }
}

async function* inThreads(
  memory: Memory,
  flags: RecallFlags,
  threads: number,
  tasks: Iterable<Rows>,
): AsyncGenerator<readonly Result[], void> {
  const pool = await startRecallPool(memory, flags, threads);
  const pending: Promise<Chunk>[] = [];
  try {
    for (const task of tasks) {
      const chunk = pool.run(task);
      // It is awaited in its turn, or dropped when the batch ends early.
      chunk.catch(() => {});
      pending.push(chunk);
      for (const due of pending.splice(0, pending.length - 4 * threads)) yield* unpack(await due);
    }
    for (const due of pending) yield* unpack(await due);
  } finally {
    await pool.destroy();
  }
}

function* unpack({ results, failure }: Chunk): Generator<readonly Result[]> {
  yield results;
  if (failure !== undefined) throw new InputError(failure.message, failure);
}
