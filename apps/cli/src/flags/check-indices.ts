import { InputError } from "@spikehedron/linalg";

/** Refuses an index past the last neuron or pattern, and names where it was given. */
export function checkIndices(
  source: string,
  indices: readonly number[],
  count: number,
  noun: string,
): void {
  const stray = indices.find((index) => index >= count);
  if (stray === undefined) return;
  throw new InputError(`${source}: there is no ${noun} ${stray}. They run from 0 to ${count - 1}.`);
}
