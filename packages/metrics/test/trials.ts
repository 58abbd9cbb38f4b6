import type { Trial } from "../src/index.js";

/** `cues` trials for each network, of which the given number are recalled. */
export function trialsOf(recalled: readonly number[], cues: number): Trial[] {
  return recalled.flatMap((count, network) =>
    Array.from({ length: cues }, (_, cue) => ({ network, recalled: cue < count })),
  );
}
