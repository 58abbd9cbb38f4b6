import { InputError } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { RecallFlags } from "../flags.js";
import type { Result } from "../../../reports/recall-result.js";
import { runTrial, type Rows } from "./run-trial.js";

/** The results of some rows, up to the first that failed. */
export interface Chunk {
  readonly results: readonly Result[];
  /** As plain data, since an error loses its class on the way back from a worker. */
  readonly failure?: Pick<InputError, "message" | "code" | "parameter">;
}

/** Recalls each row on its own. */
export function recallRows(memory: Memory, { first, rows }: Rows, flags: RecallFlags): Chunk {
  const results: Result[] = [];
  for (const row of rows) {
    const index = first + results.length;
    try {
      results.push(...runTrial(memory, { first: index, rows: [row] }, flags).results);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, code, parameter } = error;
      return { results, failure: { message: `Cue ${index}: ${message}`, code, parameter } };
    }
  }
  return { results };
}
