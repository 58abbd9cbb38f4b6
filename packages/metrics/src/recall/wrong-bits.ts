import { checkLength } from "@spikehedron/linalg/checks";

/** The number of entries in which `state` differs from `pattern`. An unknown entry (NaN) differs. */
export function wrongBits(state: ArrayLike<number>, pattern: ArrayLike<number>): number {
  checkLength("pattern", pattern);
  checkLength("state", state, pattern.length);
  let count = 0;
  for (let i = 0; i < state.length; i++) count += +(state[i] !== pattern[i]);
  return count;
}
