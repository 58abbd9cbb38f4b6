import type { Pixels } from "../pixels.js";

/**
 * Turns a picture the way that it is shown. The orientations of TIFF and EXIF are 1 to 4 for no
 * flip, left to right, both and top to bottom, and 5 to 8 for the same after a transpose.
 */
export function orient(pixels: Pixels, orientation: number): Pixels {
  if (!(orientation >= 2 && orientation <= 8)) return pixels;
  const { channels } = pixels;
  const transposed = orientation > 4;
  const flips = (orientation - 1) % 4;
  const [flipX, flipY] = [flips === 1 || flips === 2, flips >= 2];
  const [width, height] = transposed
    ? [pixels.height, pixels.width]
    : [pixels.width, pixels.height];
  const Storage = pixels.measured ? Float64Array : pixels.max > 255 ? Uint16Array : Uint8Array;
  const samples = new Storage(pixels.samples.length);
  for (let y = 0, at = 0; y < height; y++) {
    const row = flipY ? height - 1 - y : y;
    for (let x = 0; x < width; x++) {
      const column = flipX ? width - 1 - x : x;
      const from = channels * (transposed ? column * height + row : row * width + column);
      for (let c = 0; c < channels; c++) samples[at++] = pixels.samples[from + c];
    }
  }
  return { ...pixels, width, height, samples };
}
