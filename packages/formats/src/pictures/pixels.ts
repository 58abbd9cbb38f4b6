import type { Dtype } from "../arrays/dtype.js";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";

/** Decoded pixels, row by row, with all their channels. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Gray; gray and alpha; red, green and blue; or those and alpha. */
  readonly channels: number;
  /** The sample that means white, or opaque. */
  readonly max: number;
  readonly samples: ArrayLike<number>;
  /** The type of samples that are measurements, such as floats, of which none means white. */
  readonly measured?: Dtype;
}

/** What every decoder of pictures gives. A frame is decoded when it is reached. */
export interface Pictures {
  readonly frames: Iterable<Pixels>;
  readonly notes?: readonly string[];
}

/** Refuses the size that a header claims, if it is empty or past the limit. */
export function checkPictureSize(width: number, height: number): void {
  if (!(width > 0 && height > 0)) throw damaged("its header is not valid");
  checkLimit(width * height, limits.pixels, "pixels");
}

/** Sample `index` of a row that is packed from the highest bit down, at up to 16 bits each. */
export function sampleAt(line: Uint8Array, index: number, depth: number): number {
  const bit = index * depth;
  const at = bit >>> 3;
  const mask = (1 << depth) - 1;
  const shift = 8 - depth - (bit & 7);
  if (shift >= 0) return (line[at] >> shift) & mask;
  const third = shift < -8 ? line[at + 2] : 0;
  return (((line[at] << 16) | (line[at + 1] << 8) | third) >> (shift + 16)) & mask;
}

/** Looks up each sample in a palette of red, green, blue and alpha, from 0 to 255. */
export function applyPalette(pixels: Pixels, palette: readonly ArrayLike<number>[]): Pixels {
  const samples = new Uint8Array(4 * pixels.samples.length);
  for (let i = 0; i < pixels.samples.length; i++) {
    const color = palette[pixels.samples[i]];
    if (!color) throw damaged("a color is not in its palette");
    for (let c = 0; c < 4; c++) samples[4 * i + c] = color[c] ?? 255;
  }
  return { ...pixels, channels: 4, max: 255, samples };
}
