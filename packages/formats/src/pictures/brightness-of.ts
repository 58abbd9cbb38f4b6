import type { Convention } from "../patterns/convention.js";
import { pictureLayout } from "./picture-form.js";
import { LUMA } from "./to-values.js";

/**
 * A pattern of real values as a gray picture, row by row, from 0 for black to 1 for white. An
 * unknown pixel is NaN.
 * @returns Undefined unless the convention is one of pictures of real values.
 */
export function brightnessOf(
  pattern: ArrayLike<number>,
  { dimensions, range }: Convention,
): { height: number; width: number; pixels: Float64Array } | undefined {
  if (!range || dimensions.length < 2) return undefined;
  const { height, width, channels, pixelStep, channelStep } = pictureLayout(dimensions);
  const weights = channels === 1 ? [1] : LUMA;
  const [black, white] = range;
  const pixels = new Float64Array(height * width).map((_, i) => {
    const luma = weights.reduce(
      (sum, w, c) => sum + w * pattern[i * pixelStep + c * channelStep],
      0,
    );
    return Math.max(0, Math.min(1, (luma - black) / (white - black)));
  });
  return { height, width, pixels };
}
