import { Gunzip, Inflate, Unzlib } from "fflate";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";
import { ByteReader } from "./byte-reader.js";
import { crc32 } from "./checksums.js";
import { concatenate } from "./concatenate.js";

const DECODERS = { raw: Inflate, zlib: Unzlib, gzip: Gunzip };

/** Deflate expands at most 1032-fold, so one step yields at most 17 MB. */
const STEP = 2 ** 14;

/** Inflates a stream, but stops soon after `limit` bytes: check the length of the result. */
export function inflate(
  bytes: Uint8Array,
  wrapper: keyof typeof DECODERS,
  limit: number,
): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const decoder = new DECODERS[wrapper]((part: Uint8Array) => {
    parts.push(part);
    size += part.length;
  });
  try {
    for (let at = 0; at < bytes.length && size <= limit; at += STEP) {
      decoder.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  } catch {
    throw damaged("its compressed data does not unpack");
  }
  return concatenate(parts);
}

/** The content of a gzip file. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const trailer = new ByteReader(bytes.subarray(-8), "little");
  const [checksum, size] = [trailer.uint32(), trailer.uint32()];
  if (size > 1032 * bytes.length) throw damaged("its stated size is impossible");
  if (size > limits.fileBytes) {
    throw damaged(`it claims ${size} bytes unpacked, past the limit of ${limits.fileBytes}`);
  }
  const content = inflate(bytes, "gzip", limits.fileBytes);
  checkLimit(content.length, limits.fileBytes, "bytes or more");
  // The trailer describes the last member, which is nearly always the only one.
  if (size > content.length || crc32(content.subarray(content.length - size)) !== checksum) {
    throw damaged("its checksum is wrong");
  }
  return content;
}
