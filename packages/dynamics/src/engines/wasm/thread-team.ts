import type { Workspace } from "./workspace.js";

/** The places in the array through which the threads talk. */
const SIGNALS = {
  jobsLeft: 0,
  round: 16,
  task: 17,
  threads: 18,
  hasFailed: 19,
  jobsDone: 32,
  isAlive: 48,
};
const MAX_THREADS = 256;
/** More threads than this only wait for memory. */
const MOST_BY_DEFAULT = 8;
/** A thread looks this many times for news before it sleeps, since waking takes longer than most waits. */
const SPINS = 20_000;
/** A worker that has had no work for this many milliseconds ends, and lets go of the memory. */
const PATIENCE = 2000;

/** The code of a worker. It is text, so that no bundler has to know of it. */
const WORKER_CODE = `
const { module, memory, signals, tasks, thread, own } = require("node:worker_threads").workerData;
const { exports: kernel } = new WebAssembly.Instance(module, { env: { memory } });
try {
  for (;;) {
    const round = Atomics.load(signals, ${SIGNALS.round});
    while (thread < Atomics.load(signals, ${SIGNALS.threads})) {
      const job = Atomics.sub(signals, ${SIGNALS.jobsLeft}, 1) - 1;
      if (job < 0) break;
      try {
        kernel[tasks[Atomics.load(signals, ${SIGNALS.task})]](job, own);
      } catch {
        Atomics.store(signals, ${SIGNALS.hasFailed}, 1);
      }
      Atomics.add(signals, ${SIGNALS.jobsDone}, 1);
    }
    for (let k = 0; k < ${SPINS} && Atomics.load(signals, ${SIGNALS.round}) === round; k++);
    if (Atomics.wait(signals, ${SIGNALS.round}, round, ${PATIENCE}) === "timed-out") break;
  }
} finally {
  Atomics.store(signals, ${SIGNALS.isAlive} + thread, 0);
}`;

/** Node's threads, without an import that a browser would fail on. */
const nodeThreads = globalThis.process?.getBuiltinModule?.("node:worker_threads");

/** Whether threads can share a memory here. */
export const HAS_THREADS = Boolean(nodeThreads) && typeof SharedArrayBuffer === "function";

/** One for each core. A worker thread is taken to be one of many, which fill the cores already. */
export function defaultThreads(): number {
  if (!HAS_THREADS || !nodeThreads.isMainThread) return 1;
  return Math.min(MOST_BY_DEFAULT, process.getBuiltinModule("node:os").availableParallelism());
}

/** A function of a kernel, which gets the number of a job and the address of its thread's own memory. */
type Task = (job: number, own: number) => void;

/**
 * The calling thread and some workers, which take jobs as they become free. Nobody waits for a
 * worker to start, so one that is slow to start, or cannot, costs nothing.
 */
export class ThreadTeam<Name extends string> {
  readonly #workspace: Workspace<Record<Name, Task>>;
  readonly #tasks: readonly Name[];
  readonly #ownAddress: (thread: number) => number;
  #signals?: Int32Array;

  constructor(
    workspace: Workspace<Record<Name, Task>>,
    tasks: readonly Name[],
    ownAddress: (thread: number) => number,
  ) {
    this.#workspace = workspace;
    this.#tasks = tasks;
    this.#ownAddress = ownAddress;
  }

  /** Returns when the jobs from 0 to `jobs` − 1 are done. With several threads, the memory must be shared. */
  run(name: Name, jobs: number, threads: number): void {
    const task = this.#workspace.wasm[name];
    const own = this.#ownAddress(0);
    if (threads === 1 || jobs <= 1) {
      for (let job = 0; job < jobs; job++) task(job, own);
      return;
    }
    const signals = this.#hire(threads);
    Atomics.store(signals, SIGNALS.task, this.#tasks.indexOf(name));
    Atomics.store(signals, SIGNALS.threads, threads);
    Atomics.store(signals, SIGNALS.jobsDone, 0);
    Atomics.store(signals, SIGNALS.jobsLeft, jobs);
    Atomics.add(signals, SIGNALS.round, 1);
    Atomics.notify(signals, SIGNALS.round);
    let left = jobs;
    for (let job; (job = Atomics.sub(signals, SIGNALS.jobsLeft, 1) - 1) >= 0; left--)
      task(job, own);
    for (let k = 0, done; (done = Atomics.load(signals, SIGNALS.jobsDone)) < left; k++) {
      // A worker that takes this long has lost its core, which a short sleep may give back.
      if (k > SPINS) Atomics.wait(signals, SIGNALS.jobsDone, done, 0.05);
    }
    if (Atomics.load(signals, SIGNALS.hasFailed)) throw new Error("A thread of the kernel failed.");
  }

  #hire(threads: number): Int32Array {
    const bytes = 4 * (SIGNALS.isAlive + MAX_THREADS);
    const signals = (this.#signals ??= new Int32Array(new SharedArrayBuffer(bytes)));
    const { module, memory } = this.#workspace;
    for (let thread = 1; thread < threads; thread++) {
      if (Atomics.exchange(signals, SIGNALS.isAlive + thread, 1)) continue;
      const own = this.#ownAddress(thread);
      const workerData = { module, memory, signals, tasks: this.#tasks, thread, own };
      try {
        new nodeThreads.Worker(WORKER_CODE, { eval: true, execArgv: [], workerData })
          .on("error", () => {})
          .unref();
      } catch {
        // Node may be set to forbid threads. The jobs then all fall to this one.
      }
    }
    return signals;
  }
}
