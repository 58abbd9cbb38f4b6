import type { Shape } from "@spikehedron/geometry";
import type { Matrix } from "@spikehedron/linalg";
import type { NamedFile } from "../named-file.js";
import { binarize } from "./values/binarize.js";
import type { Convention, Levels } from "./convention.js";
import type { FileLayout } from "./file-layout.js";
import { gather, type Part } from "./gathering/gather.js";
import { inferScale, isUsual, scaleAround } from "./values/infer-levels.js";
import { isBinary, type Symbols } from "./read-context.js";
import type { ReadOptions } from "./read-options.js";
import { formOfValues } from "./values/real-values.js";
import { summarize } from "./summarize.js";
import { symbolsOf } from "./values/symbols-of.js";
import { holdsOnly, spanOf, survey, type Survey } from "./values/survey.js";

/** How to read patterns. */
export interface PatternOptions extends ReadOptions {
  /**
   * The shape that they will be stored on. If its entries are ±1, as on the cube, which is the
   * default, values are thresholded. Otherwise they must be its symbols or its coordinates.
   */
  readonly shape?: Shape;
  /** Keeps real values, and the colors of pictures, for `store` with the same option. */
  readonly continuous?: boolean;
  /** Takes any finite values as they are, as for a mask of weights. */
  readonly raw?: boolean;
}

/** Patterns that were read, ready for `store`. */
export interface PatternSet {
  /** One pattern per row. */
  readonly patterns: Matrix;
  /** A name for each pattern, from a column, an array or the names of the files; or null. */
  readonly labels: string[] | null;
  /** The form that the patterns came in. Keep it with the memory. */
  readonly convention: Convention;
  /** What was read and how it was thresholded, to show to the user. */
  readonly summary: string;
  /** Exactly how each file was read. `readPatterns` always gives it. */
  readonly files?: readonly FileLayout[];
}

/**
 * Reads patterns from npy, npz, MAT, HDF5, IDX, PNG, JPEG, TIFF, BMP, Netpbm, xlsx, JSON, CSV or
 * text, recognized by content.
 * @throws `InputError` if a file is damaged, too large or ambiguous. It names the flag that helps.
 * @example
 * ```ts
 * import { readPatterns } from "@spikehedron/formats";
 *
 * const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
 * const { patterns, labels } = await readPatterns(file("pets.csv", "cat,0,1,1\ndog,1,0,1"));
 * console.log(labels, patterns.row(0).join(" ")); // → [ 'cat', 'dog' ] -1 1 1
 * ```
 */
export async function readPatterns(
  files: NamedFile | readonly NamedFile[],
  options: PatternOptions = {},
): Promise<PatternSet> {
  const { shape, raw } = options;
  if (raw || options.continuous) return readSymbols(files, options, null);
  if (!shape) return readSymbols(files, options, [-1, 1]);
  // A shape's symbols can depend on the length, which only reading tells. Most do not.
  const guess = symbolsOf(shape, 1);
  const read = await readSymbols(
    files,
    guess ? options : { ...options, threshold: undefined, invert: false },
    guess,
  );
  const symbols = symbolsOf(shape, read.patterns.cols);
  const isRight =
    symbols?.join() === guess?.join() &&
    (guess || (options.threshold === undefined && !options.invert));
  return isRight ? read : readSymbols(files, options, symbols);
}

async function readSymbols(
  files: NamedFile | readonly NamedFile[],
  options: PatternOptions,
  symbols: Symbols,
): Promise<PatternSet> {
  const context = { ...options, symbols };
  const gathered = await gather(files, context);
  const { matrix, labels, dimensions, parts } = gathered;
  const surveys = parts.map((part) => survey(part, context));
  // A blank file shows too little of its scale to stand for the others.
  const model = Math.max(
    0,
    surveys.findIndex(({ distinct }) => distinct.length > 1),
  );
  const levels = isBinary(symbols) ? levelsOfFiles(parts, surveys, model, options) : undefined;
  const readings = levels
    ? parts.map((part, i) => binarize(part, surveys[i], levels[i], options.threshold !== undefined))
    : parts.map(() => `values are ${symbols ? "symbols" : "taken as they are"}`);
  const { summary, files: layouts } = summarize(gathered, "pattern", readings);

  const kept = levels ? scaleForCues(levels, surveys, model) : model;
  const mayBeColumns =
    levels &&
    options.transpose === undefined &&
    dimensions.length === 1 &&
    matrix.rows > 2 * matrix.cols;
  const wereCut = levels?.some(({ low, high }, i) => !holdsOnly(surveys[i], low, high));
  // A caller that has ruled out real values cannot take this advice.
  const cure = options.continuous === false ? "" : "; --continuous keeps them";
  const sentences = [
    summary,
    wereCut && `The values were cut to bits${cure}.`,
    mayBeColumns && "If each column is a pattern, add --transpose.",
  ];
  return {
    patterns: matrix,
    labels,
    convention: {
      dimensions,
      transposed: parts[model].arrangement.transposed,
      dtype: parts[kept].source.array.dtype,
      levels: levels?.[kept] ?? null,
      ...(options.continuous && formOfValues(gathered, surveys)),
      ...(options.resize !== undefined && { resized: true }),
    },
    summary: sentences.filter(Boolean).join(" "),
    files: layouts,
  };
}

function levelsOfFiles(
  parts: readonly Part[],
  surveys: readonly Survey[],
  model: number,
  { threshold, invert = false, continuous }: PatternOptions,
): Levels[] {
  if (threshold !== undefined) {
    // One scale spans all the files, so that none of them later passes for a cue on another.
    const levels = { ...scaleAround(threshold, spanOf(surveys)), inverted: invert };
    return parts.map(() => levels);
  }
  const own = (i: number): Levels => ({
    ...inferScale(parts[i], surveys[i], continuous !== false),
    inverted: invert,
  });
  const shared = own(model);
  return surveys.map((values, i) => (holdsOnly(values, shared.low, shared.high) ? shared : own(i)));
}

/**
 * The file whose scale the memory keeps. Beside unusual levels that is a gray one, which as a cue
 * would pass for a noisy copy of them, whereas two levels always show their own scale.
 */
function scaleForCues(
  levels: readonly Levels[],
  surveys: readonly Survey[],
  model: number,
): number {
  const gray = surveys.findIndex(({ distinct }, i) => distinct.length > 2 && isUsual(levels[i]));
  return gray < 0 || isUsual(levels[model]) ? model : gray;
}
