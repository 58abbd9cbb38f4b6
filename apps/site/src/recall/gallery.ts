import { demoDigits } from "@spikehedron/experiments/digits";
import type { Convention } from "@spikehedron/formats";

/** The most that the playground stores. The library and the command line take far more. */
export const MAX_PATTERNS = 200;
export const MAX_PIXELS = 64 * 64;
export const MAX_LABEL = 40;

export interface Picture {
  /** +1 for ink and −1 for paper, row by row. */
  readonly pixels: Int8Array;
  /** Empty if it has none. */
  readonly label: string;
}

/** The patterns to store. */
export interface Gallery {
  readonly columns: number;
  /** The pixels of one picture. Its last row may be short. */
  readonly length: number;
  readonly pictures: readonly Picture[];
  /** The form of the files that they came from, if any. */
  readonly convention?: Convention;
}

export const DIGITS: Gallery = {
  columns: 28,
  length: 28 * 28,
  pictures: demoDigits()
    .toRows()
    .map((row) => ({ pixels: Int8Array.from(row), label: "" })),
};

/** "pattern 3", or "pattern 3 (cat)". Messages of the library count from 0 too. */
export function nameOf({ pictures }: Gallery, index: number): string {
  const label = pictures[index]?.label;
  return label ? `pattern ${index} (${label})` : `pattern ${index}`;
}

/** The form to save with the memory: without files to follow, that of 8-bit pictures. */
export function conventionOf({ convention, columns, length }: Gallery): Convention {
  return (
    convention ?? {
      dimensions: length % columns === 0 ? [length / columns, columns] : [length],
      transposed: false,
      dtype: "uint8",
      levels: { low: 0, high: 255, threshold: 128, inverted: false },
    }
  );
}
