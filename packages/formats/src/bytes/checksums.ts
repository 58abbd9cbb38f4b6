// fflate verifies no checksums, and a flipped bit must not become a wrong pattern.
import adler from "adler-32";
import crc from "crc-32";

/** What is used here of Node's `process`. A browser has none of it. */
interface NodeProcess {
  getBuiltinModule?(name: "node:zlib"): { crc32?: (bytes: Uint8Array, start: number) => number };
}

const { process } = globalThis as { process?: NodeProcess };
/** Node's own is several times as fast. */
const nativeCrc32 = process?.getBuiltinModule?.("node:zlib").crc32;

/**
 * The checksum of zip, gzip and PNG, unsigned as the files hold it.
 * @param start - The checksum of the bytes that came before these.
 */
export function crc32(bytes: Uint8Array, start = 0): number {
  // For an empty buffer, zlib forgets the start.
  if (bytes.length === 0) return start;
  return nativeCrc32 ? nativeCrc32(bytes, start) : crc.buf(bytes, start) >>> 0;
}

/** The checksum of a zlib stream. */
export const adler32 = (bytes: Uint8Array): number => adler.buf(bytes) >>> 0;
