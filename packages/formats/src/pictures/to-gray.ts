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
  } else if (channels >= 3 && gray.every((value) => Math.round(value) === Math.round(gray[0]))) {
    const spreads = COLORS.map((_, c) => spreadOf(pixels, c));
    const c = spreads.indexOf(Math.max(...spreads));
    if (spreads[c] > max / 32) {
      for (let i = 0; i < gray.length; i++) gray[i] = (255 * samples[i * channels + c]) / max;
      notes.push(`its colors are equally bright, so ${COLORS[c]} is taken as brightness`);
    }
  }
  // Rounding would erase a 16-bit picture that uses only its lowest values.
  if (max > 255) return { array: { shape, dtype: "float32", data: gray }, notes };
  const data = hasHoles && transparentUnknown ? gray.map(Math.round) : new Uint8ClampedArray(gray);
  return { array: { shape, dtype: "uint8", data }, notes };
}

function spreadOf({ samples, channels }: Pixels, channel: number): number {
  let [least, most] = [Infinity, 0];
  for (let at = channel; at < samples.length; at += channels) {
    least = Math.min(least, samples[at]);
    most = Math.max(most, samples[at]);
  }
  return most - least;
}
