// geotiff lacks the fax compression of MATLAB's binary pictures, and utif2 reads neither BigTIFF nor
// separate color planes. So reading follows the specification here.
import { InputError } from "@spikehedron/linalg";
import { latin1 } from "../../../bytes/latin1.js";
import { checkLimit, limits } from "../../../limits.js";
import { counted, damaged } from "../../../wording.js";
import { orient } from "../orient.js";
import { applyPalette, checkPictureSize, type Pictures, type Pixels } from "../../pixels.js";
import { readDirectories, TAG, type Directory } from "./directories.js";
import { PHOTOMETRIC, readSamples } from "./read-samples.js";
import { COMPRESSION } from "./unpack-block.js";

/** The meanings of a sample beyond the colors. */
const EXTRA = { unspecified: 0, premultipliedAlpha: 1 };

/** The pages of a TIFF, without its thumbnails. */
export function readTiff(bytes: Uint8Array): Pictures {
  const all = [...readDirectories(bytes)];
  const full = all.filter((page) => (page.number(TAG.subfileType, 0) & 1) === 0);
  const pages = full.length > 0 ? full : all;
  if (pages.length === 0) throw damaged("it has no pages");
  const sizes = pages.map((page) => {
    const [width, height] = [page.number(TAG.width, 0), page.number(TAG.height, 0)];
    checkPictureSize(width, height);
    return width * height;
  });

  // In a large stack, ImageJ describes only the first picture, and the others follow it.
  const imageJ = imageJFields(pages[0]);
  const stated = imageJ.get("images") ?? 0;
  const isRun = pages.length === 1 && pages[0].number(TAG.compression, 1) === COMPRESSION.none;
  if (stated > pages.length && !isRun)
    throw damaged(`it has ${pages.length} of its ${stated} pages`);
  const repeats = isRun ? Math.max(stated, 1) : 1;
  checkLimit(repeats * sizes.reduce((sum, size) => sum + size), limits.values, "values");
  if (repeats * sizes[0] > 8 * bytes.length && isRun)
    throw damaged("its pixels do not fit its size");

  function* frames(): Generator<Pixels> {
    for (const page of pages) {
      for (let i = 0; i < repeats; i++) {
        yield orient(toColors(readSamples(bytes, page, i), page), page.number(TAG.orientation, 1));
      }
    }
  }
  const channels = imageJ.get("channels") ?? 1;
  const notes = [
    pages.length < all.length && `${counted(all.length - pages.length, "thumbnail")} left out`,
    channels > 1 && `each of its ${channels} channels is a picture`,
  ];
  return { frames: frames(), notes: notes.filter((note) => note !== false) };
}

function imageJFields(page: Directory): Map<string, number> {
  const codes = page.numbers(TAG.description);
  const text = latin1(
    Uint8Array.from({ length: Math.min(codes.length, 1024) }, (_, i) => codes[i]),
  );
  const fields = text.startsWith("ImageJ=") ? [...text.matchAll(/^(\w+)=(\d+)$/gm)] : [];
  return new Map(fields.map(([, name, value]) => [name, Number(value)]));
}

/** Samples as gray or as red, green and blue, with alpha if they have it. */
function toColors(pixels: Pixels, page: Directory): Pixels {
  const { width, height, channels, max, samples, measured } = pixels;
  const photometric = page.number(TAG.photometric, PHOTOMETRIC.blackIsZero);
  if (channels === 1 && (measured || photometric === PHOTOMETRIC.blackIsZero)) return pixels;
  if (channels === 1 && photometric === PHOTOMETRIC.palette) {
    const map = page.numbers(TAG.colorMap);
    if (map.length !== 3 * (max + 1)) throw damaged("its palette does not fit its depth");
    const color = (_: unknown, i: number): number[] =>
      [0, 1, 2].map((c) => map[c * (max + 1) + i] >> 8);
    return applyPalette(pixels, Array.from({ length: max + 1 }, color));
  }

  const isInk = photometric === PHOTOMETRIC.cmyk;
  const isJpeg = page.number(TAG.compression, 1) === COMPRESSION.jpeg;
  const isRgb = photometric === PHOTOMETRIC.rgb || (photometric === PHOTOMETRIC.yCbCr && isJpeg);
  const stored = isInk ? 4 : isRgb ? 3 : photometric <= PHOTOMETRIC.blackIsZero ? 1 : NaN;
  const extra = page.number(TAG.extraSamples, EXTRA.unspecified);
  const hasAlpha = channels === stored + 1 && extra !== EXTRA.unspecified;
  if (measured || !(channels === stored || hasAlpha || (isRgb && channels === 4))) {
    throw new InputError(
      `it is a TIFF whose ${counted(channels, "channel is", "channels are")} not plain gray, RGB or CMYK. ` +
        "Save it as gray or RGB of 8 or 16 bits, or as a stack with one page per channel.",
    );
  }
  const colors = Math.min(stored, 3);
  const kept = colors + Number(hasAlpha);
  const result = new Uint16Array(width * height * kept);
  for (let from = 0, to = 0; to < result.length; from += channels, to += kept) {
    const alpha = hasAlpha ? samples[from + stored] : max;
    const gain = extra === EXTRA.premultipliedAlpha && alpha > 0 ? max / alpha : 1;
    for (let c = 0; c < colors; c++) {
      let value = Math.min(max, gain * samples[from + c]);
      if (isInk) value = (max - value) * (1 - samples[from + 3] / max);
      result[to + c] = Math.round(photometric === PHOTOMETRIC.whiteIsZero ? max - value : value);
    }
    if (hasAlpha) result[to + colors] = alpha;
  }
  return { width, height, channels: kept, max, samples: result };
}
