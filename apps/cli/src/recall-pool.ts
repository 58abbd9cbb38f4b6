import type { Memory } from "@spikehedron/memory";
import type { Piscina } from "piscina";
import type { RecallFlags } from "./commands/recall/flags.js";
import type { Chunk } from "./commands/recall/batch/recall-rows.js";
import type { Rows } from "./commands/recall/batch/run-trial.js";

/** Starts threads that each hold the memory. This file lies beside main.js, as a bundle would. */
export async function startRecallPool(
  memory: Memory,
  flags: RecallFlags,
  threads: number,
): Promise<Piscina<Rows, Chunk>> {
  const { Piscina } = await import("piscina");
  return new Piscina({
    filename: new URL("./recall-worker.js", import.meta.url).href,
    workerData: { data: memory.toData(), flags },
    minThreads: threads,
    maxThreads: threads,
  });
}
