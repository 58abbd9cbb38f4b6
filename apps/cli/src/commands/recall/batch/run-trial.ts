import { deriveSeed } from "@spikehedron/linalg";
import type { Memory, StartOptions } from "@spikehedron/memory";
import type { RecallFlags } from "../flags.js";
import { prepareCue } from "./prepare-cue.js";
import { recallSequence, type Trial } from "./recall-sequence.js";
import { timeRecall } from "../../../reports/recall-result.js";
import { simulationOptions } from "../simulation-options.js";

/** Rows of the cue file that follow each other. */
export interface Rows {
  /** The index of the first. All that is random follows from a cue's index, not from its thread. */
  readonly first: number;
  readonly rows: readonly Float64Array[];
}

/** Runs the network once: on one cue, or through a sequence. */
export function runTrial(
  memory: Memory,
  { first, rows }: Rows,
  flags: RecallFlags,
  record?: StartOptions["record"],
): Trial {
  const cues = rows.map((row, i) => prepareCue(memory, row, first + i, flags));
  const seed = deriveSeed(flags.seed, first);
  const options = { ...simulationOptions(flags, memory.network.size), seed, record };
  if (flags.pulse || flags.sequence) return recallSequence(memory, cues, flags, options);
  const { duration } = flags;
  const { result, run } = timeRecall(cues[0], () =>
    memory.recall(cues[0], { ...options, duration }),
  );
  return { results: [result], run };
}
