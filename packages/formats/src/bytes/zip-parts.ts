import { crc32 } from "./checksums.js";
import { concatenate, totalLength } from "./concatenate.js";
import { SIGNATURES } from "./read-zip.js";

/** Zip 2.0. */
const VERSION = 20;
/** The flag of a name that is not ASCII. */
const UTF8 = 1 << 11;
/** Noon on 1 January 1980. A fixed date gives the same files the same bytes. */
const [TIME, DATE] = [12 << 11, (1 << 5) | 1];

const uint16 = (...values: number[]): Uint8Array => new Uint8Array(new Uint16Array(values).buffer);
const uint32 = (...values: number[]): Uint8Array => new Uint8Array(new Uint32Array(values).buffer);

/**
 * An uncompressed zip archive of less than 4 GiB, as parts to write one after another. The parts of
 * the files are among them as they are, whereas fflate would copy them all.
 */
export function zipParts(files: ReadonlyMap<string, readonly Uint8Array[]>): Uint8Array[] {
  const parts: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [path, content] of files) {
    const name = new TextEncoder().encode(path);
    const size = totalLength(content);
    const checksum = content.reduce((start, part) => crc32(part, start), 0);
    // The zeros are for the method, and for the extra fields, comments, disks and attributes.
    const description = concatenate([
      uint16(VERSION, name.length === path.length ? 0 : UTF8, 0, TIME, DATE),
      uint32(checksum, size, size),
      uint16(name.length, 0),
    ]);
    const header = concatenate([uint32(SIGNATURES.local), description, name]);
    parts.push(header, ...content);
    directory.push(uint32(SIGNATURES.directory), uint16(VERSION), description);
    directory.push(uint16(0, 0, 0), uint32(0, offset), name);
    offset += header.length + size;
  }
  const end = [
    uint32(SIGNATURES.end),
    uint16(0, 0, files.size, files.size),
    uint32(totalLength(directory), offset),
    uint16(0),
  ];
  return [...parts, concatenate([...directory, ...end])];
}
