import { workerData } from "piscina";
import type { BatchOptions } from "../patterns/batch/recall-each.js";
import type { MemoryData } from "../patterns/memory-data.js";
import { restoreMemory } from "../patterns/restore-memory.js";
import { recallChunk, type Chunk, type ChunkResults } from "./recall-chunk.js";

const { data, options } = workerData as { data: MemoryData; options: BatchOptions };
const memory = restoreMemory(data);

/** The task of a thread. */
export default function recallInThread(chunk: Chunk): ChunkResults {
  return recallChunk(memory, chunk, options);
}
