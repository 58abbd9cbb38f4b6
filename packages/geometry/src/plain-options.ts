import type { DenseData } from "@spikehedron/linalg";

/** Options as data with no code in it, which a memory file can keep. Undefined ones are skipped. */
export type PlainOptions = Readonly<
  Record<string, number | boolean | string | DenseData | undefined>
>;
