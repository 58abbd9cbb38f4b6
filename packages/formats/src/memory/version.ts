import type { MemoryData } from "@spikehedron/memory";

/** What the array `format` of a memory file holds. */
export const FORMAT = "spikehedron-memory";

/**
 * The newest version of the memory file. Readers skip arrays that they do not know, so a file gets
 * the lowest version whose readers read it rightly. Version 2 adds the list `needs`, of the
 * features that a reader must know. Every older version must stay readable.
 */
export const VERSION = 2;

/** What a reader of version 1 would misread, and whether a memory has it. */
export const FEATURES: Readonly<Record<string, (data: MemoryData) => boolean>> = {
  circuit: ({ circuit }) => circuit !== undefined,
  code: ({ code }) => code !== undefined,
};

/** The feature of a file that holds sequences, and none of the arrays of a pattern memory's network. */
export const SEQUENCES = "sequences";

/** The features that a reader of this memory must know. */
export function needsOf(data: MemoryData): string[] {
  return Object.keys(FEATURES).filter((feature) => FEATURES[feature](data));
}
