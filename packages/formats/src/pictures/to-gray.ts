import type { NumberArray } from "../arrays/nd-array.js";

/** Decoded pixels, row by row. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Gray; gray and alpha; red, green and blue; or those and alpha. */
  readonly channels: number;
  /** The sample that means white, or opaque. */
  readonly max: number;
  readonly samples: ArrayLike<number>;
}

/** A picture as brightness from 0 to 255. */
export interface Picture {
  readonly array: NumberArray;
  readonly notes: readonly string[];
}

/** The brightness of each pixel. Transparency lies on whichever of black and white shows the ink. */
export function toGray({ width, height, channels, max, samples }: Pixels): Picture {
  const gray = new Float32Array(width * height).map((_, i) => {
    const at = i * channels;
    const luma =
      channels < 3
        ? samples[at]
        : 0.299 * samples[at] + 0.587 * samples[at + 1] + 0.114 * samples[at + 2];
    return (255 * luma) / max;
  });
  const opacity = (i: number): number => samples[(i + 1) * channels - 1] / max;
  const notes: string[] = [];
  if (channels % 2 === 0 && gray.some((_, i) => opacity(i) < 1)) {
    const hasDarkInk = gray.some((value, i) => value < 128 && opacity(i) >= 0.5);
    const background = hasDarkInk ? 255 : 0;
    for (let i = 0; i < gray.length; i++) gray[i] += (1 - opacity(i)) * (background - gray[i]);
    notes.push(`transparency is ${hasDarkInk ? "white" : "black"}`);
  }
  const shape = [height, width];
  // Rounding would erase a 16-bit picture that uses only its lowest values.
  const array: NumberArray =
    max > 255
      ? { shape, dtype: "float32", data: gray }
      : { shape, dtype: "uint8", data: new Uint8ClampedArray(gray) };
  return { array, notes };
}
