import { InputError } from "@spikehedron/linalg";
import { checkLimit, limits } from "../limits.js";
import { damaged, quoted } from "../wording.js";
import { ByteReader } from "./byte-reader.js";
import { crc32 } from "./checksums.js";
import { inflate, inflateStart } from "./decompress.js";

/** How the records of a zip archive start. */
export const SIGNATURES = { end: 0x06054b50, directory: 0x02014b50, local: 0x04034b50 };
const METHODS = { stored: 0, deflated: 8 };
const IN_ZIP64_FIELD = 0xffffffff;

interface Entry {
  name: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  offset: number;
}

/** A file in a zip archive. */
export interface ZippedFile {
  /** The bytes that it says it has. */
  readonly size: number;
  /** Its first bytes, unverified. */
  start(length: number): Uint8Array;
  /** All of it, verified. */
  unpack(): Uint8Array;
}

/** The files of a zip archive by name. Only those that are unpacked count against the limit. */
export function readZip(bytes: Uint8Array): Map<string, ZippedFile> {
  let unpacked = 0;
  const open = (entry: Entry): ZippedFile => ({
    size: entry.size,
    start(length) {
      const packed = locate(bytes, entry);
      return entry.method === METHODS.stored
        ? packed.subarray(0, length)
        : inflateStart(packed, "raw", length);
    },
    unpack() {
      checkLimit((unpacked += entry.size), limits.fileBytes, "bytes unpacked");
      const packed = locate(bytes, entry);
      const content = entry.method === METHODS.stored ? packed : inflate(packed, "raw", entry.size);
      if (content?.length === entry.size && crc32(content) === entry.checksum) return content;
      throw damaged(`the size or the checksum of ${quoted(entry.name)} is wrong`);
    },
  });
  const entries = readDirectory(new ByteReader(bytes, "little"));
  return new Map(entries.map((entry) => [entry.name, open(entry)]));
}

function readDirectory(reader: ByteReader): Entry[] {
  // The end record takes 22 bytes, and a comment of up to 65535 may follow it.
  let end = reader.remaining - 22;
  const earliest = Math.max(0, end - 65535);
  while (end >= earliest && reader.seek(end).uint32() !== SIGNATURES.end) end--;
  if (end < earliest) throw damaged("the archive has no directory");
  const count = reader.seek(end + 10).uint16();
  const [size, start] = [reader.uint32(), reader.uint32()];
  const directory = new ByteReader(reader.seek(start).take(size), "little");
  const entries = Array.from({ length: count }, () => readEntry(directory));
  if (directory.remaining > 0) throw damaged("the archive miscounts its files");
  return entries;
}

function readEntry(reader: ByteReader): Entry {
  if (reader.uint32() !== SIGNATURES.directory) throw damaged("the archive's directory is broken");
  const encrypted = (reader.skip(4).uint16() & 1) === 1;
  const method = reader.uint16();
  const [checksum, packedSize, size] = [reader.skip(4).uint32(), reader.uint32(), reader.uint32()];
  const [nameLength, extraLength, commentLength] = [0, 1, 2].map(() => reader.uint16());
  const offset = reader.skip(8).uint32();
  const name = new TextDecoder().decode(reader.take(nameLength));
  const entry = { name, encrypted, method, checksum, packedSize, size, offset };
  const extra = new ByteReader(reader.take(extraLength), "little");
  while (extra.remaining >= 4) {
    const [id, field] = [extra.uint16(), new ByteReader(extra.take(extra.uint16()), "little")];
    for (const key of ["size", "packedSize", "offset"] as const) {
      if (id === 1 && entry[key] === IN_ZIP64_FIELD) entry[key] = field.uint64();
    }
  }
  reader.skip(commentLength);
  return entry;
}

/** An entry's bytes, as they are packed. */
function locate(bytes: Uint8Array, entry: Entry): Uint8Array {
  const name = quoted(entry.name);
  if (entry.encrypted || !Object.values(METHODS).includes(entry.method)) {
    throw new InputError(
      `${name} is encrypted or packed by an unknown method. Save it again with no password, as by numpy.savez.`,
    );
  }
  const reader = new ByteReader(bytes, "little").seek(entry.offset);
  if (reader.uint32() !== SIGNATURES.local) throw damaged(`${name} is not in its place`);
  const [nameLength, extraLength] = [reader.skip(22).uint16(), reader.uint16()];
  // No checksum covers the name, but the archive holds it twice.
  if (new TextDecoder().decode(reader.take(nameLength)) !== entry.name) {
    throw damaged(`${name} has two names`);
  }
  return reader.skip(extraLength).take(entry.packedSize);
}
