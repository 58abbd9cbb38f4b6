import type { Matrix } from "@spikehedron/linalg";
import type { NamedFile } from "../named-file.js";
import { storedForm } from "../pictures/picture-form.js";
import { counted } from "../wording.js";
import { binarize } from "./values/binarize.js";
import { plainConvention, type Convention } from "./convention.js";
import { cueScale, wasGiven } from "./values/cue-scale.js";
import type { FileLayout } from "./file-layout.js";
import { gather } from "./gathering/gather.js";
import { SIGNED, scaleAround } from "./values/infer-levels.js";
import { isBinary } from "./read-context.js";
import type { ReadOptions } from "./read-options.js";
import { doubtOnUnits, widened } from "./values/real-values.js";
import { summarize } from "./summarize.js";
import { holdsOnly, survey } from "./values/survey.js";

/** The memory that cues are meant for. What `readMemory` returns is one. */
export interface CueTarget {
  /** The memory, or the two things about it that matter here. */
  readonly memory: {
    /** The stored patterns, which give the length of a cue. */
    readonly patterns: Matrix;
    /** The length of a cue. It spares a large memory the copy of its patterns. */
    readonly patternLength?: number;
    /** What an entry may be, or null for any number. */
    readonly symbols: readonly number[] | null;
  };
  /** The form that the stored patterns came in. By default, plain rows as they are. */
  readonly convention?: Convention;
}

/** Cues that were read, ready for `recall`. */
export interface CueSet {
  /** One cue per row. An unknown entry is NaN. */
  readonly cues: Matrix;
  /** A name for each cue, or null. */
  readonly labels: string[] | null;
  /** What was read and how it was thresholded, to show to the user. */
  readonly summary: string;
  /** Exactly how each file was read. `readCues` always gives it. */
  readonly files?: readonly FileLayout[];
  /** Set if real values seem not to be in the units of the patterns. Show it to the user. */
  readonly warning?: string;
  /** For real values, the convention that holds these too. Keep it if they are added. */
  readonly widened?: Convention;
}

/**
 * Reads cues in a memory's convention, from any file that {@link readPatterns} takes. An empty
 * cell, `?` or NaN is unknown, and so is 0 if the stored patterns were given as ±1.
 * @example
 * ```ts
 * import { readCues, readPatterns } from "@spikehedron/formats";
 * import { store } from "@spikehedron/memory";
 *
 * const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
 * const { patterns, convention } = await readPatterns(file("p.txt", "0101010101\n1111100000"));
 * const memory = await store(patterns);
 * const { cues } = await readCues(file("cue.txt", "11?11000?0"), { memory, convention });
 * console.log(memory.recall(cues.row(0)).match); // → 1
 * ```
 */
export async function readCues(
  files: NamedFile | readonly NamedFile[],
  { memory, convention = plainConvention(lengthOf(memory)) }: CueTarget,
  options: ReadOptions = {},
): Promise<CueSet> {
  const symbols = convention.levels ? [-1, 1] : memory.symbols;
  const { range } = convention;
  const real = range && { continuous: true, form: storedForm(convention) };
  const context = { ...options, ...real, symbols, convention, length: lengthOf(memory) };
  const gathered = await gather(files, context);
  const stored = convention.levels ?? { ...SIGNED, inverted: false };
  const { threshold, invert: inverted = stored.inverted } = options;
  let mayBeBits = false;
  const surveys = gathered.parts.map((part) => survey(part, context));
  const readings = gathered.parts.map((part, i) => {
    const values = surveys[i];
    if (!isBinary(symbols)) return `values are ${symbols ? "symbols" : "taken as they are"}`;
    const scale =
      threshold === undefined ? cueScale(part, values, stored) : scaleAround(threshold, values);
    const zeroIsUnknown =
      threshold === undefined &&
      scale.threshold === 0 &&
      values.distinct.includes(0) &&
      holdsOnly(values, scale.low, 0, scale.high);
    mayBeBits ||= zeroIsUnknown && values.min === 0;
    const isGiven = threshold !== undefined || wasGiven(scale);
    return binarize(part, values, { ...scale, inverted }, isGiven, zeroIsUnknown);
  });

  const { matrix, labels } = gathered;
  const unknowns = matrix.data.reduce((count, value) => count + (Number.isNaN(value) ? 1 : 0), 0);
  const { summary, files: layouts } = summarize(gathered, "cue", readings);
  const sentences = [
    summary,
    unknowns > 0 ? `${counted(unknowns, "entry is", "entries are")} unknown.` : "",
    mayBeBits ? "The stored patterns were ±1: if 0 means off here, add --threshold 0.5." : "",
  ];
  const warning = range && doubtOnUnits(memory.patterns.data, surveys);
  return {
    cues: matrix,
    labels,
    summary: sentences.filter(Boolean).join(" "),
    files: layouts,
    ...(warning && { warning }),
    ...(range && { widened: widened({ ...convention, range }, gathered, surveys) }),
  };
}

function lengthOf(memory: CueTarget["memory"]): number {
  return memory.patternLength ?? memory.patterns.cols;
}
