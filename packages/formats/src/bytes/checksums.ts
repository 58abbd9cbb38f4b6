// fflate verifies no checksums, and a flipped bit must not become a wrong pattern.
import adler from "adler-32";
import crc from "crc-32";

/** The checksum of zip, gzip and PNG, unsigned as the files hold it. */
export const crc32 = (bytes: Uint8Array): number => crc.buf(bytes) >>> 0;

/** The checksum of a zlib stream. */
export const adler32 = (bytes: Uint8Array): number => adler.buf(bytes) >>> 0;
