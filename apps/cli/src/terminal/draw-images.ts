/** The bit of a Braille character for each of its dots, as [row][column]. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];
const BLANK = 0x2800;
const GAP = "   ";

/** The columns of text that an image of this width takes, with the gap after it. */
export function columnsFor(width: number): number {
  return Math.ceil(width / 2) + GAP.length;
}

/**
 * Draws images side by side, with a dot for each pixel above 0. A Braille character holds 2×4
 * pixels, which keeps them square and lets three digits fit in 80 columns.
 * @param notes - Lines of text to set to the right of the images.
 */
export function drawImages(
  images: readonly ArrayLike<number>[],
  [height, width]: readonly number[],
  notes: readonly string[] = [],
): string {
  const character = (image: ArrayLike<number>, top: number, left: number): string => {
    const isOn = (y: number, x: number): boolean => x < width && image[y * width + x] > 0;
    const bits = DOTS.flatMap((row, dy) => row.filter((_, dx) => isOn(top + dy, left + dx)));
    return String.fromCodePoint(bits.reduce((sum, bit) => sum + bit, BLANK));
  };
  const strip = (image: ArrayLike<number>, line: number): string =>
    Array.from({ length: Math.ceil(width / 2) }, (_, i) => character(image, 4 * line, 2 * i)).join(
      "",
    );
  const length = Math.max(Math.ceil(height / 4), notes.length);
  const firstNote = Math.floor((length - notes.length) / 2);
  return Array.from({ length }, (_, line) =>
    [...images.map((image) => strip(image, line)), notes[line - firstNote] ?? ""]
      .join(GAP)
      .trimEnd(),
  ).join("\n");
}
