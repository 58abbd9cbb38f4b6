import { readPatterns, type SavedMemory } from "@spikehedron/formats";
import { loadFiles } from "@spikehedron/formats/node";
import { checkShape, type Shape } from "@spikehedron/geometry";
import { InputError, type Matrix } from "@spikehedron/linalg";
import type { ReadingFlags } from "../flags/reading.js";
import { note } from "../terminal/print.js";
import { joinConventions, joinPairs, valueFlags } from "./pairs.js";

/** Patterns to store, and the form that they came in. */
export interface LoadedPatterns extends Pick<SavedMemory, "convention" | "pairs"> {
  readonly patterns: Matrix;
  readonly labels?: string[];
  /** For pairs, the entries of a key. */
  readonly keyLength?: number;
}

/** Reads patterns as a shape needs them, and says what was read. `values` makes them pairs. */
export async function loadPatterns(
  paths: readonly string[],
  chosen: Shape | "auto" | undefined,
  flags: ReadingFlags & { readonly values?: string; readonly continuous?: boolean },
): Promise<LoadedPatterns> {
  const shape = chosen === "auto" ? undefined : chosen;
  const keys = await readPatterns(await loadFiles(paths), { ...flags, shape }).catch(
    async (error: unknown) => {
      throw (await faultOf(shape)) ?? error;
    },
  );
  note(keys.summary);
  if (flags.values === undefined) return { ...keys, labels: keys.labels ?? undefined };

  const options = { ...valueFlags(flags), shape, continuous: flags.continuous };
  const values = await readPatterns(await loadFiles([flags.values]), options);
  note(values.summary);
  const patterns = joinPairs(keys.patterns, values.patterns);
  return {
    patterns,
    labels: keys.labels ?? values.labels ?? undefined,
    keyLength: keys.patterns.cols,
    ...joinConventions(keys.convention, values.convention),
  };
}

/** Reads the frames of a sequence, which are always bits. */
export function loadFrames(paths: readonly string[], flags: ReadingFlags): Promise<LoadedPatterns> {
  return loadPatterns(paths, undefined, { ...flags, continuous: false });
}

/** An open shape has lost some of its corners, so sound data may seem to hold unknown symbols. */
async function faultOf(shape: Shape | undefined): Promise<InputError | undefined> {
  const problems =
    shape && !shape.open ? await checkShape(shape, { count: 1 }).catch(() => []) : [];
  const open = problems.find(({ code }) => code === "unbounded");
  return open && new InputError(open.message, { code: open.code });
}
