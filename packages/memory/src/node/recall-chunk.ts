import { isInputError, type InputError } from "@spikehedron/linalg";
import { briefRecall, type BriefRecall } from "../patterns/batch/brief-recall.js";
import { recallEach, type BatchOptions } from "../patterns/batch/recall-each.js";
import type { Memory } from "../patterns/memory.js";

/** Cues that follow each other in a batch. */
export interface Chunk {
  /** The index of the first. All that is random follows from a cue's index, not from its thread. */
  readonly first: number;
  readonly rows: readonly ArrayLike<number>[];
}

/** The results of a chunk, up to the first cue that failed. */
export interface ChunkResults {
  readonly results: readonly BriefRecall[];
  /** As plain data, since an error loses its class on the way back from a thread. */
  readonly failure?: Pick<InputError, "message" | "code" | "parameter">;
}

export function recallChunk(
  memory: Memory,
  { first, rows }: Chunk,
  options: BatchOptions,
): ChunkResults {
  const results: BriefRecall[] = [];
  try {
    for (const recall of recallEach(memory, rows, { ...options, first }))
      results.push(briefRecall(recall));
    return { results };
  } catch (error) {
    if (!isInputError(error)) throw error;
    const { message, code, parameter } = error;
    return {
      results,
      failure: { message: `Cue ${first + results.length}: ${message}`, code, parameter },
    };
  }
}
