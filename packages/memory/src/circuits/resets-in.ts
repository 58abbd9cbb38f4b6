import type { ResetWindow } from "@spikehedron/learning";

/** The resets at these places in the window, from low (0) to high (1). One guess if it is empty. */
export function resetsIn({ low, high }: ResetWindow, places: readonly number[]): number[] {
  if (!(low < high && high < Infinity)) return [high > 0.1 && high < Infinity ? 0.8 * high : 1];
  const bottom = Math.max(low, high - 2 * Math.max(1, Math.abs(high)));
  return places.map((place) => Number((bottom + place * (high - bottom)).toPrecision(4)));
}
