/** The bit of a Braille character for each of its dots, as [row][column]. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];
/** Bayer's order of dithering, which turns gray into a share of the dots. */
const DITHER = [
  [0, 8, 2, 10],
  [12, 4, 14, 6],
  [3, 11, 1, 9],
  [15, 7, 13, 5],
];
const BLANK = 0x2800;
const GAP = "   ";

/** What stands around the images, and the room for all of it. */
export interface Layout {
  /** A line to set above each image. */
  readonly titles?: readonly string[];
  /** Lines of text to set to the right of the images, or below them in a narrow window. */
  readonly notes?: readonly string[];
  /** The columns of text that there are. */
  readonly columns?: number;
}

/**
 * Draws images side by side, with no dots at −1, all dots at 1, and some for gray. A Braille character holds 2×4
 * pixels, which keeps them square and lets three digits fit in 80 columns. What does not fit beside
 * the others goes below them, and an image that is too wide alone is shrunk.
 */
export function drawImages(
  images: readonly ArrayLike<number>[],
  size: readonly number[],
  { titles, notes = [], columns = Infinity }: Layout = {},
): string {
  const step = Math.max(1, Math.ceil(size[1] / 2 / columns));
  const blocks = images.map((image, i) => [
    ...(titles ? [titles[i]] : []),
    ...toBraille(image, size, step),
  ]);
  const rows: (readonly string[])[] = [];
  for (const block of notes.length > 0 ? [...blocks, notes] : blocks) {
    const joined = rows.length > 0 ? beside(rows[rows.length - 1], block) : undefined;
    if (joined && widthOf(joined) <= columns) rows[rows.length - 1] = joined;
    else rows.push(block);
  }
  return rows.flat().join("\n");
}

/** The lines of one image, from every `step`-th pixel. */
function toBraille(
  image: ArrayLike<number>,
  [height, width]: readonly number[],
  step: number,
): string[] {
  const isOn = (y: number, x: number): boolean =>
    x * step < width && image[(y * width + x) * step] > (DITHER[y % 4][x % 4] + 0.5) / 8 - 1;
  const character = (top: number, left: number): string => {
    const bits = DOTS.flatMap((row, dy) => row.filter((_, dx) => isOn(top + dy, left + dx)));
    return String.fromCodePoint(bits.reduce((sum, bit) => sum + bit, BLANK));
  };
  const length = Math.ceil(width / step / 2);
  return Array.from({ length: Math.ceil(height / step / 4) }, (_, line) =>
    Array.from({ length }, (_, i) => character(4 * line, 2 * i)).join(""),
  );
}

/** Two blocks of lines as one, with the right one centered in height. */
function beside(left: readonly string[], right: readonly string[]): string[] {
  const [width, length] = [widthOf(left), Math.max(left.length, right.length)];
  const top = Math.floor((length - right.length) / 2);
  return Array.from({ length }, (_, line) =>
    ((left[line] ?? "").padEnd(width) + GAP + (right[line - top] ?? "")).trimEnd(),
  );
}

function widthOf(lines: readonly string[]): number {
  return lines.reduce((widest, line) => Math.max(widest, line.length), 0);
}
