import { InputError } from "@spikehedron/linalg";
import jpeg from "jpeg-js";
import { ByteReader } from "../../bytes/byte-reader.js";
import { latin1 } from "../../bytes/latin1.js";
import { damaged } from "../../wording.js";
import { orient } from "./orient.js";
import { checkPictureSize, type Pictures, type Pixels } from "../pixels.js";
import { readDirectories, TAG } from "./tiff/directories.js";

const MARKER = { baseline: 0xc0, progressive: 0xc2, scan: 0xda, exif: 0xe1, adobe: 0xee };
const FRAME_MARKERS = [0, 1, 2, 3, 5, 6, 7, 9, 10, 11, 13, 14, 15].map((n) => MARKER.baseline + n);

/** A baseline or progressive JPEG, turned as its EXIF orientation says. */
export function readJpeg(bytes: Uint8Array): Pictures {
  const exif = readSegments(bytes).find(
    ({ marker, body }) => marker === MARKER.exif && latin1(body.subarray(0, 4)) === "Exif",
  );
  const orientation = exif ? orientationOf(exif.body.subarray(6)) : 1;
  const notes = orientation > 1 ? ["turned as its EXIF orientation says"] : [];
  return { frames: [orient(decodeJpeg(bytes), orientation)], notes };
}

/**
 * The red, green and blue of a JPEG, as they are stored.
 * @param isRgb - Whether three channels are known not to be luma and chroma.
 */
export function decodeJpeg(bytes: Uint8Array, isRgb = false): Pixels {
  const segments = readSegments(bytes);
  const frame = segments.find(({ marker }) => FRAME_MARKERS.includes(marker));
  if (!frame) throw damaged("it has no frame");
  const header = new ByteReader(frame.body, "big");
  const [depth, height, width] = [header.uint8(), header.uint16(), header.uint16()];
  const channels = header.uint8();
  if (frame.marker > MARKER.progressive || depth !== 8) {
    throw new InputError("it is a lossless, arithmetic or 12-bit JPEG. Save it as PNG or TIFF.");
  }
  checkPictureSize(width, height);
  // Every block of 8 × 8 pixels takes one bit at least.
  if (width * height > 512 * bytes.length) throw damaged("its pixels do not fit its size");
  isRgb ||= segments.some(({ marker, body }) => marker === MARKER.adobe && body[11] === 0);
  try {
    const { data } = jpeg.decode(bytes, {
      useTArray: true,
      formatAsRGBA: false,
      colorTransform: isRgb && channels === 3 ? false : undefined,
      maxMemoryUsageInMB: 1 + (32 * (width + 32) * (height + 32)) / 2 ** 20,
    });
    if (data.length === 3 * width * height)
      return { width, height, channels: 3, max: 255, samples: data };
  } catch {
    // The library's messages name its own internals.
  }
  throw damaged("its pixels do not decode");
}

/** The segments that come before the pixels. */
function readSegments(bytes: Uint8Array): { marker: number; body: Uint8Array }[] {
  const reader = new ByteReader(bytes, "big").skip(2);
  const segments = [];
  while (segments.length < 2 ** 16 && reader.uint8() === 0xff) {
    let marker = reader.uint8();
    while (marker === 0xff) marker = reader.uint8();
    if (marker === MARKER.scan) return segments;
    segments.push({ marker, body: reader.take(reader.uint16() - 2) });
  }
  throw damaged("its header is not valid");
}

function orientationOf(exif: Uint8Array): number {
  try {
    const [first] = readDirectories(exif);
    return first?.number(TAG.orientation, 1) ?? 1;
  } catch (error) {
    // Viewers show a picture with a broken EXIF block as it is stored.
    if (error instanceof InputError) return 1;
    throw error;
  }
}
