/** Shades that differ by less than this share of the brightest may be the noise of a blank picture. */
const LEAST_CONTRAST = 1 / 32;

/**
 * Two shades that lie this many standard deviations apart are contrast, however close. Cut in two,
 * normal noise gives 2.7 and uniform noise 3.5.
 */
const LEAST_SEPARATION = 5;

/** The range of a picture's brightness. */
interface Brightness {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
}

/**
 * The two shades of a picture that the cut would leave blank though it has contrast, as red on
 * black or 12 bits in 16. They are the means of the two sides of a cut that lies midway between
 * them (Ridler and Calvard 1978). Undefined for any other picture.
 * @param noise - A range of brightness that is known to be too small to count as contrast.
 */
export function faintShades(
  rows: readonly { readonly values: Float64Array }[],
  { min, max, whole }: Brightness,
  { cut = 128, noise = 0 } = {},
): [dark: number, light: number] | undefined {
  if ((min < cut && max >= cut) || !(min < max)) return undefined;
  let [dark, light, deviation] = [min, max, 0];
  for (let round = 0, last = NaN; round < 16 && last !== (dark + light) / 2; round++) {
    last = (dark + light) / 2;
    ({ dark, light, deviation } = split(rows, last));
  }
  // Noise that was rounded to a few whole numbers deviates less than it did.
  const spread = whole && deviation > 0 ? Math.max(deviation, 0.5) : deviation;
  const hasContrast =
    max - min > Math.max(LEAST_CONTRAST * max, noise) || light - dark > LEAST_SEPARATION * spread;
  if (!hasContrast) return undefined;
  return whole ? [Math.round(dark), Math.round(light)] : [dark, light];
}

/** The means of the values on each side of a cut, and the standard deviation around them. */
function split(
  rows: readonly { readonly values: Float64Array }[],
  cut: number,
): { dark: number; light: number; deviation: number } {
  const [sums, counts] = [new Float64Array(2), new Float64Array(2)];
  let squares = 0;
  for (const { values } of rows) {
    for (const value of values) {
      if (Number.isNaN(value)) continue;
      const side = value >= cut ? 1 : 0;
      sums[side] += value;
      counts[side]++;
      squares += value * value;
    }
  }
  const [dark, light] = [sums[0] / counts[0], sums[1] / counts[1]];
  const variance = (squares - dark * sums[0] - light * sums[1]) / (counts[0] + counts[1]);
  return { dark, light, deviation: Math.sqrt(Math.max(variance, 0)) };
}
