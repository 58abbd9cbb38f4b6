import type { Field } from "../../link/fields.js";
import { pack, unpack } from "../../link/packing.js";
import { MAX_PIXELS, WHITE } from "./gallery.js";

/** Ink, paper, or unknown. */
export type Pen = "+" | "-" | "?";

/** A character for each pixel from the first: the pen that last touched it, or a space. */
export type Scribbles = string;

const BITS: Record<string, number | undefined> = { "+": 1, "-": -1, "?": NaN };
const SHADES: typeof BITS = { "+": 0, "-": WHITE, "?": NaN };

export function scribble(scribbles: Scribbles, pixels: readonly number[], pen: Pen): Scribbles {
  const marks = [...scribbles.padEnd(Math.max(0, ...pixels))];
  for (const pixel of pixels) marks[pixel] = pen;
  return marks.join("");
}

export function withScribbles(
  values: ArrayLike<number>,
  scribbles: Scribbles,
  isGray = false,
): Float64Array {
  return Float64Array.from(values, (value, i) => (isGray ? SHADES : BITS)[scribbles[i]] ?? value);
}

export const scribblesField: Field<Scribbles> = {
  initial: "",
  write: pack,
  read: (packed) => unpack(packed, MAX_PIXELS)?.match(/^[-+? ]*$/)?.[0],
};
