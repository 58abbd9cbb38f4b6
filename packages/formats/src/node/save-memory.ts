import type { Memory } from "@spikehedron/memory";
import { memoryParts } from "../memory/write-memory.js";
import type { Convention, PairConventions } from "../patterns/convention.js";
import { saveParts } from "./save-file.js";

/**
 * Saves the bytes of `writeMemory` as {@link saveFile} does, without holding a copy of the memory.
 * @param convention - The form that its patterns came in, from `readPatterns`.
 * @param pairs - If the patterns are key–value pairs, the forms of their two parts.
 * @example
 * ```ts
 * import { readMemory } from "@spikehedron/formats";
 * import { loadFile, saveMemory } from "@spikehedron/formats/node";
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { store } from "@spikehedron/memory";
 *
 * await saveMemory("memory.npz", await store(randomPatterns(cube(), { count: 3, length: 64 })));
 * const { memory } = await readMemory(await loadFile("memory.npz"));
 * console.log(memory.patternCount); // → 3
 * ```
 */
export async function saveMemory(
  path: string,
  memory: Memory,
  convention?: Convention,
  pairs?: PairConventions,
): Promise<void> {
  await saveParts(path, memoryParts(memory, convention, pairs));
}
