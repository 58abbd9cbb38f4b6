import { restoreMemory, type MemoryData } from "@spikehedron/memory";
import { workerData } from "piscina";
import type { RecallFlags } from "./commands/recall/flags.js";
import { recallRows, type Chunk } from "./commands/recall/batch/recall-rows.js";
import type { Rows } from "./commands/recall/batch/run-trial.js";

const { data, flags } = workerData as { data: MemoryData; flags: RecallFlags };
const memory = restoreMemory(data);

/** The task of a worker thread. */
export default function recallInWorker(rows: Rows): Chunk {
  return recallRows(memory, rows, flags);
}
