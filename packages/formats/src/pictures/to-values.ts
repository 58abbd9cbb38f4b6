import type { NumberArray } from "../arrays/nd-array.js";
import type { PictureForm } from "./picture-form.js";
import type { Pixels } from "./pixels.js";

/** The shares of red, green and blue in brightness. */
export const LUMA = [0.299, 0.587, 0.114];

/** The form that loses nothing of a picture. One whose channels are all equal is gray. */
export function ownForm({ channels, max, samples }: Pixels): PictureForm {
  let isGray = true;
  for (let at = 0; channels >= 3 && isGray && at < samples.length; at += channels) {
    isGray = samples[at] === samples[at + 1] && samples[at] === samples[at + 2];
  }
  return { channels: isGray ? 1 : 3, range: [0, max > 255 ? 65_535 : 255] };
}

/**
 * A picture's real values, as height × width × channels. Unless the form has alpha, transparency is
 * unknown if that is asked for, and otherwise lies on whichever of black and white shows the ink.
 */
export function toValues(
  pixels: Pixels,
  { channels, range: [black, white] }: PictureForm,
  transparentUnknown = false,
): { array: NumberArray; notes: string[] } {
  const { width, height, channels: given, max, samples } = pixels;
  const count = width * height;
  const color = (i: number, c: number): number => samples[i * given + (given < 3 ? 0 : c)] / max;
  const luma = (i: number): number =>
    LUMA[0] * color(i, 0) + LUMA[1] * color(i, 1) + LUMA[2] * color(i, 2);
  const opacity = (i: number): number => (given % 2 ? 1 : samples[(i + 1) * given - 1] / max);
  let [hasHoles, background] = [false, 0];
  for (let i = 0; given % 2 === 0 && i < count; i++) {
    hasHoles ||= opacity(i) < 1;
    if (opacity(i) >= 0.5 && luma(i) < 0.5) background = 1;
  }

  const data = new Float64Array(count * channels);
  for (let i = 0; i < count; i++) {
    const shown = channels === 4 || transparentUnknown ? 1 : opacity(i);
    for (let c = 0; c < channels; c++) {
      const own = channels === 1 ? luma(i) : c === 3 ? opacity(i) : color(i, c);
      const share = transparentUnknown && opacity(i) < 0.5 ? NaN : own;
      data[i * channels + c] = black + (white - black) * (shown * share + (1 - shown) * background);
    }
  }
  const holes = transparentUnknown
    ? "transparent pixels are unknown"
    : `transparency is ${background ? "white" : "black"}`;
  const notes = [
    ...(hasHoles && (channels < 4 || transparentUnknown) ? [holes] : []),
    ...(channels < ownForm(pixels).channels ? ["color is made gray, like the patterns"] : []),
  ];
  const shape = channels > 1 ? [height, width, channels] : [height, width];
  return { array: { shape, dtype: dtypeOf(black, white), data }, notes };
}

/** A resized picture in its final form: whole numbers where it has such, and planes if asked. */
export function finishValues(array: NumberArray, { isPlanar }: PictureForm): NumberArray {
  const { shape, dtype } = array;
  const data = Float64Array.from(array.data);
  if (dtype !== "float64") for (let i = 0; i < data.length; i++) data[i] = Math.round(data[i]);
  if (!isPlanar) return { shape, dtype, data };
  const [height, width, channels] = shape;
  const area = height * width;
  const planes = data.map((_, i) => data[(i % area) * channels + Math.floor(i / area)]);
  return { shape: [channels, height, width], dtype, data: planes };
}

function dtypeOf(black: number, white: number): NumberArray["dtype"] {
  if (black !== 0) return "float64";
  return white === 255 ? "uint8" : white === 65_535 ? "uint16" : "float64";
}
