import { orderFolder, type Convention } from "@spikehedron/formats";
import { brightnessOf } from "@spikehedron/formats/internal";
import { InputError } from "@spikehedron/linalg";
import { counted } from "../../common/wording.js";
import { MAX_LABEL, MAX_PATTERNS, MAX_PIXELS, WHITE, type Gallery } from "./gallery.js";
import { readPatternSet } from "./read-pattern-set.js";
import { shrinkPhoto } from "./shrink-photo.js";

const MAX_MEBIBYTES = 64;
const USE_CLI = "The command line takes larger ones.";

/** A gallery with the patterns of some files in it. */
export interface Import {
  readonly gallery: Gallery;
  /** Where the new patterns begin. */
  readonly first: number;
  readonly notes: readonly string[];
}

interface Found extends Gallery {
  readonly summary: string;
}

/** Adds the patterns of files to a gallery, or replaces it if they are of another size. */
export async function importFiles(given: readonly File[], old: Gallery): Promise<Import> {
  const files = given.length > 1 ? orderFolder(given) : given;
  if (files.length === 0) throw new InputError("These are all hidden files or backups.");
  const large = files.find(({ size }) => size > MAX_MEBIBYTES * 2 ** 20);
  if (large) {
    throw new InputError(
      `${large.name}: the playground reads up to ${MAX_MEBIBYTES} MiB. ${USE_CLI}`,
    );
  }
  const { summary, ...found } = (await readPhotos(files, old)) ?? (await readData(files, old));
  const fits =
    found.length === old.length && found.columns === old.columns && !found.isGray === !old.isGray;
  const kept = fits ? old.pictures : [];
  const pictures = [...kept, ...found.pictures];
  const notes = [
    summary,
    !fits &&
      old.pictures.length > 0 &&
      "They replace the old patterns, which were of another size or kind.",
    pictures.length > MAX_PATTERNS && `The playground keeps only the first ${MAX_PATTERNS}.`,
  ];
  return {
    gallery: { ...found, pictures: pictures.slice(0, MAX_PATTERNS) },
    first: Math.min(kept.length, MAX_PATTERNS - 1),
    notes: notes.filter((note) => note !== false),
  };
}

function toLabel(text = ""): string {
  return text.replace(/\s+/g, " ").slice(0, MAX_LABEL);
}

async function readPhotos(files: readonly File[], old: Gallery): Promise<Found | undefined> {
  const { columns, length, isGray } = old;
  const rows = Math.ceil(length / columns);
  const pictures = [];
  for (const file of files.slice(0, MAX_PATTERNS + 1)) {
    const pixels = await shrinkPhoto(file, columns, rows, isGray);
    if (!pixels) return undefined;
    pictures.push({ pixels: pixels.slice(0, length), label: toLabel(file.name.split(".")[0]) });
  }
  const summary = `Scaled ${counted(pictures.length, "picture")} to ${columns}×${rows}, in ${isGray ? "gray" : "black and white"}.`;
  return { ...old, pictures, summary };
}

async function readData(files: readonly File[], old: Gallery): Promise<Found> {
  const { patterns, labels, convention, summary } = await readPatternSet(files, old.isGray);
  const { dimensions, range } = convention;
  const picture = brightnessOf(patterns.row(0), convention);
  const length = picture?.pixels.length ?? patterns.cols;
  if (length > MAX_PIXELS) {
    throw new InputError(
      `${files[0].name}: its patterns have ${length} entries, and the playground takes up to ${MAX_PIXELS}. ${USE_CLI}`,
    );
  }
  const pictures = Array.from({ length: Math.min(patterns.rows, MAX_PATTERNS + 1) }, (_, i) => ({
    pixels: toPixels(patterns.row(i), convention),
    label: toLabel(labels?.[i]),
  }));
  const columns =
    picture?.width ?? (dimensions.length === 2 ? dimensions[1] : Math.ceil(Math.sqrt(length)));
  if (!range) return { columns, length, pictures, convention, summary };
  const rounding = "The playground keeps them as 256 shades of gray.";
  return { columns, length, pictures, isGray: true, summary: `${summary} ${rounding}` };
}

function toPixels(pattern: Float64Array, convention: Convention): Int16Array {
  if (!convention.range) return Int16Array.from(pattern);
  const [black, white] = convention.range;
  const shades =
    brightnessOf(pattern, convention)?.pixels ??
    pattern.map((value) => (value - black) / (white - black));
  return Int16Array.from(shades, (shade) => Math.round(WHITE * Math.max(0, Math.min(1, shade))));
}
