import type { Convention } from "@spikehedron/formats";
import { brightnessOf } from "@spikehedron/formats/internal";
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

/** Patterns as gray pictures, from −1 for black to 1 for white, if the answers are pictures. */
export function asPictures(
  patterns: readonly ArrayLike<number>[],
  { answerForm }: Job,
): { size: [number, number]; pictures: readonly ArrayLike<number>[] } | undefined {
  const { dimensions } = answerForm;
  const grays = patterns.flatMap((pattern) => brightnessOf(pattern, answerForm) ?? []);
  if (grays.length > 0) {
    const pictures = grays.map(({ pixels }) => pixels.map((share) => 2 * share - 1));
    return { size: [grays[0].height, grays[0].width], pictures };
  }
  if (dimensions.length !== 2) return undefined;
  return { size: [dimensions[0], dimensions[1]], pictures: patterns };
}
