import { InputError } from "@spikehedron/linalg";
import { toLittleEndian } from "../../../arrays/read-numbers.js";
import { ByteReader } from "../../../bytes/byte-reader.js";
import { concatenate } from "../../../bytes/concatenate.js";
import { checkLimit, limits } from "../../../limits.js";
import { readReals } from "../../../numpy/read-npy.js";
import { damaged } from "../../../wording.js";
import { sampleAt, type Pixels } from "../../pixels.js";
import { decodeJpeg } from "../read-jpeg.js";
import { TAG, type Directory } from "./directories.js";
import { COMPRESSION, unpackBlock, type Block } from "./unpack-block.js";

/** What the samples of a page mean. */
export const PHOTOMETRIC = {
  whiteIsZero: 0,
  blackIsZero: 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  yCbCr: 6,
};

const PREDICTOR = { none: 1, horizontal: 2, float: 3 };
/** numpy's letters for the sample formats, which count from 1. */
const KINDS = " uif";

/** The samples of a page, from its strips or tiles; or those that lie `repeat` pictures after them. */
export function readSamples(bytes: Uint8Array, page: Directory, repeat: number): Pixels {
  const [width, height] = [page.number(TAG.width, 0), page.number(TAG.height, 0)];
  const [channels, depth] = [page.number(TAG.channels, 1), page.number(TAG.depth, 1)];
  const code = `${KINDS[page.number(TAG.sampleFormat, 1)]}${depth / 8}`;
  const isBrightness = code.startsWith("u") && depth >= 1 && depth <= 16;
  const measured = isBrightness ? undefined : readReals(new Uint8Array(), code, true)?.dtype;
  const depths = page.numbers(TAG.depth);
  const isEven = [1, 2, 3, 4].every((c) => (depths[c] ?? depth) === depth);
  if (!(isBrightness || measured) || !isEven || channels < 1 || channels > 5) {
    throw new InputError(
      `it is a TIFF with ${channels} samples of ${depth} bits per pixel, of a kind that is not read. ` +
        "Save it as gray or RGB, or as a stack with one page per channel.",
    );
  }

  const isTiled = page.number(TAG.tileWidth, 0) > 0;
  const blockWidth = isTiled ? page.number(TAG.tileWidth, 0) : width;
  const blockHeight = isTiled
    ? page.number(TAG.tileHeight, 0)
    : Math.min(page.number(TAG.rowsPerStrip, height), height);
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const planes = page.number(TAG.planar, 1) === 2 ? channels : 1;
  const offsets = page.numbers(isTiled ? TAG.tileOffsets : TAG.stripOffsets);
  const sizes = page.numbers(isTiled ? TAG.tileBytes : TAG.stripBytes);
  if (!(offsets.length >= across * down * planes)) throw damaged("its pixels do not fit its size");
  checkLimit(across * blockWidth * down * blockHeight, 2 * limits.pixels, "pixels in its tiles");

  const perPixel = channels / planes;
  const lineBytes = Math.ceil((blockWidth * perPixel * depth) / 8);
  const isPacked = page.number(TAG.compression, 1) !== COMPRESSION.none;
  const samples = new (measured ? Float64Array : Uint16Array)(width * height * channels);
  for (let i = 0; i < across * down * planes; i++) {
    const [left, top] = [(i % across) * blockWidth, (Math.floor(i / across) % down) * blockHeight];
    const plane = Math.floor(i / (across * down));
    const rows = Math.min(blockHeight, height - top);
    const block = { width: blockWidth, rows, fullRows: blockHeight, lineBytes, perPixel, depth };
    const packed = new ByteReader(bytes, "big")
      .seek(offsets[i] + repeat * planes * height * lineBytes)
      .take(isPacked ? sizes[i] : rows * lineBytes);
    const values = decodeBlock(packed, page, block, code);
    const columns = Math.min(blockWidth, width - left);
    for (let y = 0; y < rows; y++) {
      const [from, to] = [y * blockWidth * perPixel, ((top + y) * width + left) * channels + plane];
      for (let k = 0; k < columns * perPixel; k++) samples[to + k * planes] = values[from + k];
    }
  }
  return { width, height, channels, max: 2 ** depth - 1, samples, measured };
}

function decodeBlock(
  packed: Uint8Array,
  page: Directory,
  block: Block,
  code: string,
): ArrayLike<number> {
  if (page.number(TAG.compression, 1) === COMPRESSION.jpeg)
    return decodeJpegBlock(packed, page, block);
  const { width, rows, lineBytes, perPixel, depth } = block;
  const raw = unpackBlock(packed, page, block).subarray(0, rows * lineBytes);
  const predictor = page.number(TAG.predictor, PREDICTOR.none);
  if (depth % 8 !== 0) {
    if (predictor !== PREDICTOR.none) throw damaged("its predictor does not fit its depth");
    const perRow = width * perPixel;
    const values = new Uint16Array(rows * perRow);
    for (let y = 0; y < rows; y++) {
      const line = raw.subarray(y * lineBytes);
      for (let k = 0; k < perRow; k++) values[y * perRow + k] = sampleAt(line, k, depth);
    }
    return values;
  }
  const size = depth / 8;
  const data = toLittleEndian(raw, size, page.littleEndian || predictor === PREDICTOR.float);
  for (let at = 0; at < data.length && predictor !== PREDICTOR.none; at += lineBytes) {
    const line = data.subarray(at, at + lineBytes);
    if (predictor === PREDICTOR.horizontal) addUp(line, size, size * perPixel);
    else if (predictor === PREDICTOR.float) joinBytePlanes(addUp(line, 1, perPixel), size);
    else throw damaged("its predictor is unknown");
  }
  return readReals(data, code, true)?.data ?? [];
}

/** Undoes the differences between little-endian numbers of `size` bytes that lie `step` bytes apart. */
function addUp(line: Uint8Array, size: number, step: number): Uint8Array {
  for (let at = step, carry = 0; at < line.length; at++) {
    const sum = line[at] + line[at - step] + (at % size === 0 ? 0 : carry);
    line[at] = sum;
    carry = sum >> 8;
  }
  return line;
}

/** A row of floats is stored as the highest bytes of them all, then the next highest, and so on. */
function joinBytePlanes(line: Uint8Array, size: number): void {
  const count = line.length / size;
  line.set(line.map((_, at) => line[(size - 1 - (at % size)) * count + Math.floor(at / size)]));
}

function decodeJpegBlock(packed: Uint8Array, page: Directory, block: Block): ArrayLike<number> {
  // The shared tables are a JPEG of their own: its end marker goes, and the block's start marker.
  const tables = new Uint8Array(page.numbers(TAG.jpegTables));
  const whole =
    tables.length > 4 ? concatenate([tables.subarray(0, -2), packed.subarray(2)]) : packed;
  const isRgb = page.number(TAG.photometric, 1) === PHOTOMETRIC.rgb;
  const { width, height, samples } = decodeJpeg(whole, isRgb);
  if (block.depth !== 8 || ![1, 3].includes(block.perPixel)) {
    throw new InputError(
      "it is a TIFF with a JPEG that is neither gray nor RGB. Save it with LZW.",
    );
  }
  if (width !== block.width || height < block.rows) throw damaged("its pixels do not fit its size");
  return block.perPixel === 3
    ? samples
    : new Uint8Array(width * height).map((_, i) => samples[3 * i]);
}
