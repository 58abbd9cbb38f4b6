import { readPatterns, type SavedMemory } from "@spikehedron/formats";
import { loadFiles } from "@spikehedron/formats/node";
import type { Shape } from "@spikehedron/geometry";
import type { Matrix } from "@spikehedron/linalg";
import type { ReadingFlags } from "../flags/reading.js";
import { note } from "../terminal/print.js";
import { joinPairs, valueFlags } from "./pairs.js";

/** Patterns to store, and the form that they came in. */
export interface LoadedPatterns extends Pick<SavedMemory, "convention" | "pairs"> {
  readonly patterns: Matrix;
  readonly labels?: string[];
}

/** Reads patterns as a shape needs them, and says what was read. `values` makes them pairs. */
export async function loadPatterns(
  paths: readonly string[],
  shape: Shape,
  flags: ReadingFlags & { readonly values?: string },
): Promise<LoadedPatterns> {
  const symbols = symbolsOf(shape);
  const keys = await readPatterns(await loadFiles(paths), { ...flags, symbols });
  note(keys.summary);
  if (flags.values === undefined) return { ...keys, labels: keys.labels ?? undefined };

  const options = { ...valueFlags(flags), symbols };
  const values = await readPatterns(await loadFiles([flags.values]), options);
  note(values.summary);
  const patterns = joinPairs(keys.patterns, values.patterns);
  return {
    patterns,
    labels: keys.labels ?? values.labels ?? undefined,
    convention: { ...keys.convention, dimensions: [patterns.cols], transposed: false },
    pairs: { key: keys.convention, value: values.convention },
  };
}

/** The symbols that every entry may hold, or null if they are not the same for all. */
function symbolsOf(shape: Shape): readonly number[] | null {
  const spellings = probeAlphabets(shape).map((alphabet) => alphabet?.symbols ?? null);
  const [first = null] = spellings;
  return spellings.every((symbols) => symbols?.join() === first?.join()) ? first : null;
}

/**
 * The symbols decide how a file is read, so they are needed before the patterns' length is known.
 * A shape may refuse a length; 840 suits cells of 1 to 8 entries, and the rest are tried in turn.
 */
function probeAlphabets(shape: Shape): ReturnType<Shape["alphabets"]> {
  for (const length of [840, ...Array.from({ length: 4096 }, (_, i) => i + 1)]) {
    try {
      return shape.alphabets(length);
    } catch {
      // If the patterns' own length is refused too, storing them says why.
    }
  }
  return [];
}
