const MIDDLE = 128;

/** Shades that differ by less than this share of the brightest are the noise of a blank picture. */
const LEAST_CONTRAST = 1 / 32;

/**
 * The two shades of a picture that a cut at 128 would leave blank though it has contrast, as red on
 * black or 12 bits in 16. They are the means of the two sides of a cut that lies midway between
 * them (Ridler and Calvard 1978). Undefined for any other picture.
 */
export function faintShades(
  rows: readonly { readonly values: Float64Array }[],
  { min, max, whole }: { readonly min: number; readonly max: number; readonly whole: boolean },
): [dark: number, light: number] | undefined {
  if ((min < MIDDLE && max >= MIDDLE) || !(max - min > LEAST_CONTRAST * max)) return undefined;
  let [dark, light] = [min, max];
  for (let round = 0, cut = NaN; round < 16 && cut !== (dark + light) / 2; round++) {
    cut = (dark + light) / 2;
    const [sums, counts] = [new Float64Array(2), new Float64Array(2)];
    for (const { values } of rows) {
      for (const value of values) {
        if (Number.isNaN(value)) continue;
        const side = value >= cut ? 1 : 0;
        sums[side] += value;
        counts[side]++;
      }
    }
    [dark, light] = [sums[0] / counts[0], sums[1] / counts[1]];
  }
  return whole ? [Math.round(dark), Math.round(light)] : [dark, light];
}
