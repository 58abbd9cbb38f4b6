import type { Field } from "../link/fields.js";
import { pack, unpack } from "../link/packing.js";
import { MAX_PIXELS } from "./gallery.js";

/** Ink, paper, or unknown. */
export type Pen = "+" | "-" | "?";

/** A character for each pixel from the first: the pen that last touched it, or a space. */
export type Scribbles = string;

const VALUES: Record<string, number | undefined> = { "+": 1, "-": -1, "?": NaN };

export function scribble(scribbles: Scribbles, pixels: readonly number[], pen: Pen): Scribbles {
  const marks = [...scribbles.padEnd(Math.max(0, ...pixels))];
  for (const pixel of pixels) marks[pixel] = pen;
  return marks.join("");
}

export function withScribbles(values: ArrayLike<number>, scribbles: Scribbles): Float64Array {
  return Float64Array.from(values, (value, i) => VALUES[scribbles[i]] ?? value);
}

export const scribblesField: Field<Scribbles> = {
  initial: "",
  write: pack,
  read: (packed) => unpack(packed, MAX_PIXELS)?.match(/^[-+? ]*$/)?.[0],
};
