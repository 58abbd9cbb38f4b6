// bmp-ts needs Node's Buffer, which a browser lacks, and fast-bmp reads no palettes, runs or 16-bit
// colors. So reading follows Microsoft's description of the format here.
import { InputError } from "@spikehedron/linalg";
import { ByteReader } from "../../bytes/byte-reader.js";
import { damaged } from "../../wording.js";
import { applyPalette, checkPictureSize, sampleAt, type Pictures } from "../pixels.js";

const COMPRESSION = { none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6 };
/** The header of OS/2, with short numbers and no compression. */
const CORE_HEADER = 12;
const FILE_HEADER = 14;

interface Layout {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** The row of the picture that a row of the file is. Most files start at the bottom. */
  readonly rowOf: (line: number) => number;
}

/** A BMP of any depth, with a palette, runs or bit masks. */
export function readBmp(bytes: Uint8Array): Pictures {
  const reader = new ByteReader(bytes, "little").seek(10);
  const [offset, headerBytes] = [reader.uint32(), reader.uint32()];
  const isCore = headerBytes === CORE_HEADER;
  const [width, signedHeight] = [0, 1].map(() => (isCore ? reader.uint16() : reader.uint32() | 0));
  const depth = reader.skip(2).uint16();
  const compression = isCore ? COMPRESSION.none : reader.uint32();
  const height = Math.abs(signedHeight);
  checkPictureSize(width, height);
  if (!Object.values(COMPRESSION).includes(compression)) {
    throw new InputError("it is a BMP with an unknown compression. Save it as PNG.");
  }
  const inRuns = compression === COMPRESSION.runs8 || compression === COMPRESSION.runs4;
  if (!(inRuns ? [8 / compression] : [1, 2, 4, 8, 16, 24, 32]).includes(depth)) {
    throw damaged("its header is not valid");
  }
  const rowOf = (line: number): number => (signedHeight > 0 ? height - 1 - line : line);
  const layout = { width, height, depth, rowOf };
  const data = new ByteReader(bytes, "little").seek(offset);
  const values = inRuns ? readRuns(data, layout) : readRows(data, layout);
  const pixels = { width, height, channels: 1, max: 255, samples: values };

  if (depth <= 8) {
    const size = isCore ? 3 : 4;
    const table = reader.seek(FILE_HEADER + headerBytes).take(offset - reader.offset);
    const length = Math.min(2 ** depth, Math.floor(table.length / size));
    const palette = Array.from({ length }, (_, i) => [2, 1, 0].map((c) => table[size * i + c]));
    return { frames: [applyPalette(pixels, palette)] };
  }
  const hasAlphaMask = headerBytes >= 56 || compression === COMPRESSION.alphaMasks;
  const masks =
    compression !== COMPRESSION.none
      ? [0, 1, 2, 3].slice(0, hasAlphaMask ? 4 : 3).map((c) => reader.seek(54 + 4 * c).uint32())
      : depth === 16
        ? [0x7c00, 0x3e0, 0x1f]
        : [0xff0000, 0xff00, 0xff];
  // Many programs declare an alpha channel, and leave it at zero.
  if (!values.some((value) => value & masks[3])) masks.length = 3;
  const samples = new Uint8ClampedArray(values.length * masks.length);
  for (const [c, mask] of masks.entries()) {
    for (let i = 0; i < values.length; i++) {
      samples[i * masks.length + c] = (255 * ((values[i] & mask) >>> 0)) / mask;
    }
  }
  return { frames: [{ ...pixels, channels: masks.length, samples }] };
}

/** Each pixel as one number. Rows are padded to four bytes, though the last may not be. */
function readRows(data: ByteReader, { width, height, depth, rowOf }: Layout): Uint32Array {
  const stride = 4 * Math.ceil((width * depth) / 32);
  const raster = data.take(stride * (height - 1) + Math.ceil((width * depth) / 8));
  const values = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const [line, start] = [raster.subarray(y * stride), rowOf(y) * width];
    for (let x = 0; x < width; x++) {
      if (depth <= 8) values[start + x] = sampleAt(line, x, depth);
      else
        for (let bit = 0; bit < depth; bit += 8)
          values[start + x] |= line[(x * depth + bit) / 8] << bit;
    }
  }
  return values;
}

/** Pairs of a count and a color. A count of 0 ends a row or the picture, moves, or starts a list. */
function readRuns(data: ByteReader, { width, height, depth, rowOf }: Layout): Uint32Array {
  const values = new Uint32Array(width * height);
  for (let x = 0, y = 0; y < height;) {
    const [count, code] = [data.uint8(), data.uint8()];
    if (count === 0 && code === 1) break;
    if (count === 0 && code === 0) [x, y] = [0, y + 1];
    else if (count === 0 && code === 2) [x, y] = [x + data.uint8(), y + data.uint8()];
    else {
      const colors =
        count > 0 ? Uint8Array.of(code) : data.take(2 * Math.ceil((code * depth) / 16));
      for (let i = 0; i < (count || code) && x < width; i++) {
        values[rowOf(y) * width + x++] = sampleAt(colors, count > 0 ? i % (8 / depth) : i, depth);
      }
    }
  }
  return values;
}
