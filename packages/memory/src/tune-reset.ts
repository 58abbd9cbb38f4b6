import type { Placement } from "@spikehedron/geometry";
import type { Learned } from "@spikehedron/learning";

/** A reset inside the window. */
export function tuneReset(
  _placement: Placement,
  { window: { low, high } }: Learned,
  _settings: { readonly rate: number; readonly seed: number },
): number {
  if (!(high > 0 && high < Infinity)) return 1;
  return low < high && low > -Infinity ? low + 0.75 * (high - low) : 0.75 * high;
}
