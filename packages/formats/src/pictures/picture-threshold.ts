const MIDDLE = 128;

/** Shades that differ by less than this share of the brightest are the noise of a blank picture. */
const LEAST_CONTRAST = 1 / 32;

/**
 * Where to cut a picture's brightness: at 128, unless that would leave it blank though it has
 * contrast, as red on black or 12 bits in 16 would be. Then the cut lies midway between the means
 * of its two sides (Ridler and Calvard 1978).
 */
export function pictureThreshold(
  rows: readonly { readonly values: Float64Array }[],
  { min, max }: { readonly min: number; readonly max: number },
): number {
  if ((min < MIDDLE && max >= MIDDLE) || !(max - min > LEAST_CONTRAST * max)) return MIDDLE;
  let cut = (min + max) / 2;
  for (let round = 0, last = NaN; round < 16 && cut !== last; round++) {
    const [sums, counts] = [new Float64Array(2), new Float64Array(2)];
    for (const { values } of rows) {
      for (const value of values) {
        if (Number.isNaN(value)) continue;
        const side = value >= cut ? 1 : 0;
        sums[side] += value;
        counts[side]++;
      }
    }
    [last, cut] = [cut, (sums[0] / counts[0] + sums[1] / counts[1]) / 2];
  }
  return cut;
}
