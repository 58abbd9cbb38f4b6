import type { Convention } from "@spikehedron/formats";
import type { Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { RecallFlags } from "./flags.js";
import { loadCues } from "../../files/load-cues.js";
import { loadMemory } from "../../files/load-memory.js";
import { note } from "../../terminal/print.js";

/** All that one `recall` command works on. */
export interface Job {
  readonly memory: Memory;
  readonly flags: RecallFlags;
  /** Whole patterns, or keys. */
  readonly cues: Matrix;
  readonly cueLabels: readonly string[] | null;
  /** The form of the answer: that of a whole pattern, or of a value. */
  readonly answerForm: Convention;
  /** The entry of a state at which the answer starts. It is above 0 only for keys. */
  readonly answerStart: number;
}

/** Reads the memory and the cues, and says what was read. */
export async function loadJob(
  path: string,
  cuePaths: readonly string[],
  flags: RecallFlags,
): Promise<Job> {
  const { memory, convention, ...saved } = await loadMemory(path);
  const pairs = flags.whole ? undefined : saved.pairs;
  const { cues, labels, summary } = await loadCues(
    cuePaths,
    memory,
    pairs?.key ?? convention,
    flags,
  );
  note(summary);
  const answer = { answerForm: pairs?.value ?? convention, answerStart: pairs ? cues.cols : 0 };
  return { memory, flags, cues, cueLabels: labels, ...answer };
}

/** The height and width of the answers, if they are pictures. */
export function imageShapeOf({ answerForm: { dimensions } }: Job): [number, number] | undefined {
  return dimensions.length === 2 ? [dimensions[0], dimensions[1]] : undefined;
}
