import type { NumberArray } from "../arrays/nd-array.js";
import type { Pixels } from "./pixels.js";

const COLORS = ["red", "green", "blue"];

/**
 * The brightness of each pixel, from 0 to 255. Transparency is unknown if that is asked for, and
 * otherwise lies on whichever of black and white shows the ink.
 */
export function toGray(
  pixels: Pixels,
  transparentUnknown = false,
): { array: NumberArray; notes: string[] } {
  const { width, height, channels, max, samples, measured } = pixels;
  const shape = [height, width];
  if (measured) return { array: { shape, dtype: measured, data: samples }, notes: [] };

  const gray = new Float32Array(width * height);
  for (let i = 0, at = 0; i < gray.length; i++, at += channels) {
    const luma =
      channels < 3
        ? samples[at]
        : 0.299 * samples[at] + 0.587 * samples[at + 1] + 0.114 * samples[at + 2];
    gray[i] = (255 * luma) / max;
  }
  const notes: string[] = [];
  const opacity = (i: number): number => samples[(i + 1) * channels - 1] / max;
  const hasHoles = channels % 2 === 0 && gray.some((_, i) => opacity(i) < 1);
  if (hasHoles && transparentUnknown) {
    for (let i = 0; i < gray.length; i++) if (opacity(i) < 0.5) gray[i] = NaN;
    notes.push("transparent pixels are unknown");
  } else if (hasHoles) {
    const hasDarkInk = gray.some((value, i) => value < 128 && opacity(i) >= 0.5);
    const background = hasDarkInk ? 255 : 0;
    for (let i = 0; i < gray.length; i++) gray[i] += (1 - opacity(i)) * (background - gray[i]);
    notes.push(`transparency is ${hasDarkInk ? "white" : "black"}`);
  } else if (channels >= 3) {
    const c = tellingChannel(pixels, gray);
    if (c !== undefined) {
      for (let i = 0; i < gray.length; i++) gray[i] = (255 * samples[i * channels + c]) / max;
      notes.push(`its colors are equally bright, so ${COLORS[c]} is taken as brightness`);
    }
  }
  // Rounding would erase a 16-bit picture that uses only its lowest values.
  if (max > 255) return { array: { shape, dtype: "float32", data: gray }, notes };
  const data = hasHoles && transparentUnknown ? gray.map(Math.round) : new Uint8ClampedArray(gray);
  return { array: { shape, dtype: "uint8", data }, notes };
}

/**
 * The channel that shows a picture whose colors are equally bright, but for noise. Pure blue, the
 * darkest color, spreads 8.8 times as far in its channel as in brightness.
 */
function tellingChannel(
  { samples, channels, max }: Pixels,
  gray: Float32Array,
): number | undefined {
  const least = Math.max(10 * spreadOf(gray, 0, 1), 255 / 32);
  if (least > 255) return undefined;
  const first = Math.round(gray[0]);
  const second = Math.round(gray.find((value) => Math.round(value) !== first) ?? first);
  // Exactly two shades need no help, however close they are.
  const isShade = (value: number): boolean => [first, second].includes(Math.round(value));
  if (first !== second && gray.every(isShade)) return undefined;
  const spreads = COLORS.map((_, c) => (255 * spreadOf(samples, c, channels)) / max);
  const widest = Math.max(...spreads);
  return widest > least ? spreads.indexOf(widest) : undefined;
}

function spreadOf(samples: ArrayLike<number>, start: number, step: number): number {
  let [least, most] = [Infinity, 0];
  for (let at = start; at < samples.length; at += step) {
    least = Math.min(least, samples[at]);
    most = Math.max(most, samples[at]);
  }
  return most - least;
}
