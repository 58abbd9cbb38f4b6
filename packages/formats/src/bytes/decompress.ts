import { Gunzip, Inflate, Unzlib } from "fflate";
import { damaged } from "../wording.js";
import { concatenate } from "./concatenate.js";

const DECODERS = { raw: Inflate, zlib: Unzlib, gzip: Gunzip };
type Wrapper = keyof typeof DECODERS;

/** The most that deflate can expand its input. */
export const MAX_EXPANSION = 1032;

/** A claim of more bytes than this, from under a hundredth of them, is checked before it is kept. */
const SUSPECT_BYTES = 2 ** 26;

/** The first `length` bytes of a stream, or all of a shorter one. */
export function inflateStart(bytes: Uint8Array, wrapper: Wrapper, length: number): Uint8Array {
  const parts: Uint8Array[] = [];
  stream(bytes, wrapper, length - 1, (part) => parts.push(part));
  return concatenate(parts).subarray(0, length);
}

/** The content of a stream, or undefined if its size is not between `least` and `most` bytes. */
export function inflate(
  bytes: Uint8Array,
  wrapper: Wrapper,
  least: number,
  most = least,
): Uint8Array | undefined {
  if (least > MAX_EXPANSION * bytes.length) return undefined;
  const fits = (size: number): boolean => size >= least && size <= most;
  const isSuspect = most > SUSPECT_BYTES && most > 100 * bytes.length;
  if (isSuspect && !fits(stream(bytes, wrapper, most, () => undefined))) return undefined;
  const content = new Uint8Array(most);
  const size = stream(bytes, wrapper, most, (part, at) => {
    if (at + part.length <= most) content.set(part, at);
  });
  return fits(size) ? content.subarray(0, size) : undefined;
}

/** Hands on the parts of a stream until they pass `limit` bytes, and returns their size. */
function stream(
  bytes: Uint8Array,
  wrapper: Wrapper,
  limit: number,
  take: (part: Uint8Array, at: number) => unknown,
): number {
  // One step yields at most 17 MB, and much less if little is wanted.
  const step = Math.min(2 ** 14, Math.max(limit, 2 ** 8));
  let size = 0;
  const decoder = new DECODERS[wrapper]((part: Uint8Array) => {
    take(part, size);
    size += part.length;
  });
  try {
    for (let at = 0; at < bytes.length && size <= limit; at += step) {
      decoder.push(bytes.subarray(at, at + step), at + step >= bytes.length);
    }
  } catch {
    throw damaged("its compressed data does not unpack");
  }
  return size;
}
