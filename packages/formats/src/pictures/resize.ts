import { InputError } from "@spikehedron/linalg";
import { limits } from "../limits.js";
import { quoted } from "../wording.js";

/** A height and a width. */
export type Size = readonly [height: number, width: number];

/** The size that `--resize` names, width first. */
export function parseSize(text: string): Size {
  const [, width, height] = (/^(\d+)[x×](\d+)$/i.exec(String(text).trim()) ?? []).map(Number);
  if (width * height >= 1 && width * height <= limits.pixels) return [height, width];
  throw new InputError(
    `--resize takes a width and a height, as 28x28, of up to 4096x4096 pixels in all, but is ${quoted(String(text))}.`,
  );
}

/**
 * Resizes a picture of the shape `[height, width]` or `[height, width, channels]`. Each new pixel is
 * the mean of the area that it covers, and is unknown (NaN) if most of that area is.
 */
export function resize(
  values: ArrayLike<number>,
  [height, width, channels = 1]: readonly number[],
  [newHeight, newWidth]: Size,
): Float64Array {
  const [down, across] = [overlaps(height, newHeight), overlaps(width, newWidth)];
  return new Float64Array(newHeight * newWidth * channels).map((_, i) => {
    const pixel = Math.floor(i / channels);
    const [rows, columns] = [down[Math.floor(pixel / newWidth)], across[pixel % newWidth]];
    let [sum, known] = [0, 0];
    for (let y = 0; y < rows.shares.length; y++) {
      const start = ((rows.first + y) * width + columns.first) * channels + (i % channels);
      for (let x = 0; x < columns.shares.length; x++) {
        const value = values[start + x * channels];
        if (Number.isNaN(value)) continue;
        const share = rows.shares[y] * columns.shares[x];
        sum += share * value;
        known += share;
      }
    }
    return 2 * known >= height * width ? sum / known : NaN;
  });
}

/**
 * For each new pixel along an axis, its overlap with the old ones. An old pixel is `to` units long
 * and a new one `from`, so the shares are whole numbers and an even area keeps its exact value.
 */
function overlaps(from: number, to: number): { first: number; shares: number[] }[] {
  return Array.from({ length: to }, (_, i) => {
    const [start, end] = [i * from, (i + 1) * from];
    const first = Math.floor(start / to);
    const shares = Array.from(
      { length: Math.ceil(end / to) - first },
      (_, k) => Math.min(end, (first + k + 1) * to) - Math.max(start, (first + k) * to),
    );
    return { first, shares };
  });
}

/** What the summary says of resized pictures. */
export function resizeNote([height, width]: Size): string {
  return `resized to ${width} wide and ${height} high`;
}
