/** What the array `format` of a memory file holds. */
export const FORMAT = "spikehedron-memory";

/**
 * The newest version of the memory file. Readers skip arrays that they do not know, so it rises
 * only for a change that an older reader would misread. Every older version must stay readable.
 */
export const VERSION = 1;
