import type { Field } from "../link/fields.js";
import { pack, unpack } from "../link/packing.js";
import { DIGITS, MAX_LABEL, MAX_PATTERNS, MAX_PIXELS, type Gallery } from "./gallery.js";

const MAX_BYTES = (MAX_PATTERNS + 1) * (MAX_PIXELS + 4 * MAX_LABEL);

/** A gallery as packed lines: "columns length", and then "bits label" for each picture. */
export const galleryField: Field<Gallery> = {
  initial: DIGITS,
  write({ columns, length, pictures }) {
    const lines = pictures.map(
      ({ pixels, label }) => `${pixels.map((pixel) => (pixel + 1) / 2).join("")} ${label}`,
    );
    return pack([`${columns} ${length}`, ...lines].join("\n"));
  },
  read(packed) {
    const [sizes = "", ...lines] = unpack(packed, MAX_BYTES)?.split("\n") ?? [];
    const [columns, length] = /^\d+ \d+$/.test(sizes) ? sizes.split(" ").map(Number) : [0, 0];
    const fits = 0 < columns && columns <= length && length <= MAX_PIXELS;
    const isPicture = (line: string): boolean => line.search(/[^01]/) === length;
    if (!fits || lines.length > MAX_PATTERNS || !lines.every(isPicture)) return undefined;
    const pictures = lines.map((line) => ({
      pixels: Int8Array.from(line.slice(0, length), (bit) => (bit === "1" ? 1 : -1)),
      label: line.slice(length + 1, length + 1 + MAX_LABEL),
    }));
    return { columns, length, pictures };
  },
};
