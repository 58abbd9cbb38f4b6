import type { Field } from "../../link/fields.js";
import { pack, unpack } from "../../link/packing.js";
import { DIGITS, MAX_LABEL, MAX_PATTERNS, MAX_PIXELS, type Gallery } from "./gallery.js";
import { GRAY_SAMPLES } from "./gray-samples.js";

const MAX_BYTES = (MAX_PATTERNS + 1) * (2 * MAX_PIXELS + 4 * MAX_LABEL);
/** The gray samples need no pixels in a link. */
const SAMPLES = "gray";

/** How a pixel is spelled: as one bit, or as two hexadecimal digits of brightness. */
const BITS = {
  width: 1,
  stranger: /[^01]/,
  write: (pixel: number) => (pixel > 0 ? "1" : "0"),
  read: (text: string) => (text === "1" ? 1 : -1),
};
const SHADES = {
  width: 2,
  stranger: /[^0-9a-f]/,
  write: (pixel: number) => pixel.toString(16).padStart(2, "0"),
  read: (text: string) => parseInt(text, 16),
};

/** A gallery as packed lines: "columns length", perhaps "gray", then "pixels label" for each picture. */
export const galleryField: Field<Gallery> = {
  initial: DIGITS,
  write(gallery) {
    if (gallery === GRAY_SAMPLES) return SAMPLES;
    const { columns, length, isGray, pictures } = gallery;
    const { write } = isGray ? SHADES : BITS;
    const lines = pictures.map(
      ({ pixels, label }) => `${Array.from(pixels, write).join("")} ${label}`,
    );
    return pack([`${columns} ${length}${isGray ? " gray" : ""}`, ...lines].join("\n"));
  },
  read(packed) {
    if (packed === SAMPLES) return GRAY_SAMPLES;
    const [header = "", ...lines] = unpack(packed, MAX_BYTES)?.split("\n") ?? [];
    const sizes = /^(\d+) (\d+)( gray)?$/.exec(header);
    if (!sizes) return undefined;
    const [columns, length, isGray] = [Number(sizes[1]), Number(sizes[2]), Boolean(sizes[3])];
    const { width, stranger, read } = isGray ? SHADES : BITS;
    const end = width * length;
    const fits = 0 < columns && columns <= length && length <= MAX_PIXELS;
    const isPicture = (line: string): boolean => line.search(stranger) === end;
    if (!fits || lines.length > MAX_PATTERNS || !lines.every(isPicture)) return undefined;
    const pictures = lines.map((line) => ({
      pixels: Int16Array.from({ length }, (_, i) => read(line.slice(width * i, width * (i + 1)))),
      label: line.slice(end + 1, end + 1 + MAX_LABEL),
    }));
    return { columns, length, pictures, ...(isGray && { isGray }) };
  },
};
