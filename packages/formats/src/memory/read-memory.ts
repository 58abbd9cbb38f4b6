import {
  restoreMemory,
  type Memory,
  type RestoreOptions,
  type WithAuto,
} from "@spikehedron/memory";
import type { NamedFile } from "../named-file.js";
import type { Convention, PairConventions } from "../patterns/convention.js";
import { openMemory } from "./open-memory.js";
import { readContent } from "./read-content.js";

/** What a memory file holds. */
export interface SavedMemory {
  /** The memory, ready to recall. */
  readonly memory: Memory;
  /** The form that its patterns came in. */
  readonly convention: Convention;
  /** If the patterns are key–value pairs, the forms of their two parts. */
  readonly pairs?: PairConventions;
  /** The version of the file's format. */
  readonly version: number;
}

/**
 * Opens a memory file. It holds only numbers and names, and nothing in it is run.
 * @throws `InputError` if the file is something else, damaged, or from a newer release. For a
 * memory of sequences, its code is `holds-sequences`.
 * @example
 * ```ts
 * import { readMemory, writeMemory } from "@spikehedron/formats";
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { store } from "@spikehedron/memory";
 *
 * const patterns = randomPatterns(cube(), { count: 3, length: 64 });
 * const bytes = writeMemory(await store(patterns));
 * const { memory } = await readMemory({ name: "memory.npz", bytes });
 * console.log(memory.recall(patterns.row(1)).match); // → 1
 * ```
 */
export function readMemory(
  { name, bytes }: NamedFile,
  options?: RestoreOptions,
): Promise<SavedMemory>;
/** The same, where the shape for learning again may be `"auto"`. */
export function readMemory(
  file: NamedFile,
  options: WithAuto<RestoreOptions>,
): Promise<SavedMemory>;
export function readMemory(
  file: NamedFile,
  options: WithAuto<RestoreOptions> = {},
): Promise<SavedMemory> {
  return openMemory(file, "patterns", (fields, needs) => {
    const { data, ...forms } = readContent(fields, needs);
    return { memory: restoreMemory(data, options), ...forms };
  });
}
