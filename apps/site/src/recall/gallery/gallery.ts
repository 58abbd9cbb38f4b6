import { demoDigits } from "@spikehedron/experiments/digits";
import type { Convention } from "@spikehedron/formats";

/** The most that the playground stores. The library and the command line take far more. */
export const MAX_PATTERNS = 200;
export const MAX_PIXELS = 64 * 64;
export const MAX_LABEL = 40;
/** The brightness of white, in a gray picture. */
export const WHITE = 255;

export interface Picture {
  /** Row by row: +1 for ink and −1 for paper, or in a gray gallery, the brightness. */
  readonly pixels: Int16Array;
  /** Empty if it has none. */
  readonly label: string;
}

/** The patterns to store. */
export interface Gallery {
  readonly columns: number;
  /** The pixels of one picture. Its last row may be short. */
  readonly length: number;
  readonly pictures: readonly Picture[];
  /** Whether the pictures keep their shades. */
  readonly isGray?: boolean;
  /** The form of the files that they came from, if any. */
  readonly convention?: Convention;
}

export const DIGITS: Gallery = {
  columns: 28,
  length: 28 * 28,
  pictures: demoDigits()
    .toRows()
    .map((row) => ({ pixels: Int16Array.from(row), label: "" })),
};

/** The digits at half the size, where a pixel is ink if two of its four were. */
export const SMALL_DIGITS: Gallery = {
  columns: 14,
  length: 14 * 14,
  pictures: DIGITS.pictures.map(({ pixels, label }) => ({
    label,
    pixels: Int16Array.from({ length: 14 * 14 }, (_, i) => {
      const corner = 2 * (28 * Math.floor(i / 14) + (i % 14));
      return [0, 1, 28, 29].reduce((sum, step) => sum + pixels[corner + step], 0) >= 0 ? 1 : -1;
    }),
  })),
};

/** The same pictures in the other mode, with dark as ink. */
export function withShades({ columns, length, pictures }: Gallery, isGray: boolean): Gallery {
  const convert = (pixel: number): number =>
    isGray ? (pixel > 0 ? 0 : WHITE) : pixel < WHITE / 2 ? 1 : -1;
  const converted = pictures.map(({ pixels, label }) => ({ pixels: pixels.map(convert), label }));
  return { columns, length, isGray, pictures: converted };
}

/** "pattern 3", or "pattern 3 (cat)". Messages of the library count from 0 too. */
export function nameOf({ pictures }: Gallery, index: number): string {
  const label = pictures[index]?.label;
  return label ? `pattern ${index} (${label})` : `pattern ${index}`;
}

/** The form to save with the memory: without files to follow, that of 8-bit pictures. */
export function conventionOf({ convention, columns, length, isGray }: Gallery): Convention {
  return (
    convention ?? {
      dimensions: length % columns === 0 ? [length / columns, columns] : [length],
      transposed: false,
      dtype: "uint8",
      levels: isGray ? null : { low: 0, high: WHITE, threshold: 128, inverted: false },
      ...(isGray && { range: [0, WHITE] }),
    }
  );
}
