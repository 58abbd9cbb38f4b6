import { ByteReader } from "../../bytes/byte-reader.js";
import { crc32 } from "../../bytes/checksums.js";
import { concatenate } from "../../bytes/concatenate.js";
import { latin1 } from "../../bytes/latin1.js";
import { damaged } from "../../wording.js";
import { applyPalette, checkPictureSize, type Pictures, type Pixels } from "../pixels.js";
import { pngSamples } from "./png-samples.js";

const PALETTE = 3;
const COLOR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [PALETTE]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** A PNG of any color type, depth, transparency and interlacing. */
export function readPng(bytes: Uint8Array): Pictures {
  const chunks = readChunks(bytes);
  const chunk = (type: string): Uint8Array => concatenate(chunks.get(type) ?? []);
  const header = new ByteReader(chunk("IHDR"), "big");
  const [width, height] = [header.uint32(), header.uint32()];
  const [depth, colorType, compression, filtering, interlacing] = header.take(5);
  const color = COLOR_TYPES[colorType];
  if (!color?.depths.includes(depth) || compression || filtering || interlacing > 1) {
    throw damaged("its header is not valid");
  }
  checkPictureSize(width, height);
  const layout = { width, height, depth, channels: color.channels, interlaced: interlacing === 1 };
  const pixels = { ...layout, max: 2 ** depth - 1, samples: pngSamples(chunk("IDAT"), layout) };
  const frame =
    colorType === PALETTE
      ? applyPalette(pixels, paletteOf(chunk("PLTE"), chunk("tRNS")))
      : applyTransparentColor(pixels, chunk("tRNS"));
  return { frames: [frame], notes: chunks.has("acTL") ? ["only the first frame is read"] : [] };
}

function readChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const reader = new ByteReader(bytes, "big").skip(8);
  const chunks = new Map<string, Uint8Array[]>();
  while (!chunks.has("IEND")) {
    const chunk = reader.take(reader.uint32() + 4);
    if (crc32(chunk) !== reader.uint32()) throw damaged("the checksum of a chunk is wrong");
    const type = latin1(chunk.subarray(0, 4));
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(chunk.subarray(4));
  }
  return chunks;
}

function paletteOf(colors: Uint8Array, opacities: Uint8Array): number[][] {
  const length = Math.min(256, Math.floor(colors.length / 3));
  return Array.from({ length }, (_, i) => [
    ...colors.subarray(3 * i, 3 * i + 3),
    opacities[i] ?? 255,
  ]);
}

function applyTransparentColor(pixels: Pixels, key: Uint8Array): Pixels {
  const { width, height, channels, max } = pixels;
  if (channels % 2 === 0 || key.length !== 2 * channels) return pixels;
  const samples = new Uint16Array(width * height * (channels + 1));
  for (let i = 0; i < width * height; i++) {
    let isTransparent = true;
    for (let c = 0; c < channels; c++) {
      const sample = pixels.samples[i * channels + c];
      samples[i * (channels + 1) + c] = sample;
      isTransparent &&= sample === ((key[2 * c] << 8) | key[2 * c + 1]);
    }
    samples[i * (channels + 1) + channels] = isTransparent ? 0 : max;
  }
  return { ...pixels, channels: channels + 1, samples };
}
