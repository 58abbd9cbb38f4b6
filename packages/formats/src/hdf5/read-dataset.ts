import type { Metadata } from "h5wasm";
import { claimedSize, lazily, product, type LazyArray, type NdArray } from "../arrays/nd-array.js";
import { MAX_EXPANSION } from "../bytes/decompress.js";
import { checkLimit, limits } from "../limits.js";
import { readReals } from "../numpy/read-npy.js";
import { damaged, quoted } from "../wording.js";
import { ELSEWHERE, type Hdf5, type Session } from "./session.js";

/** HDF5's classes of type. */
export const TYPE = {
  integer: 0,
  float: 1,
  string: 3,
  bits: 4,
  compound: 6,
  reference: 7,
  enum: 8,
};

/** Deflate, shuffle, Fletcher's checksum, szip, n-bit and scale-offset are built in. */
const LAST_BUILT_IN_FILTER = 6;

/** What the library holds for each chunk while it reads. */
const CHUNK_RECORD_BYTES = 2 ** 13;

/** A data set's type and shape. */
export function describe(session: Session, path: string): Metadata {
  return session.call((hdf5, file) => hdf5.get_dataset_metadata(file, path));
}

/** A data set of numbers, booleans or strings, in HDF5's own order of axes. */
export function openDataset(session: Session, path: string): LazyArray {
  return lazily(
    () => readDataset(session, path),
    () => {
      const metadata = describe(session, path);
      const kind = metadata.type === TYPE.string ? "text" : codeOf(metadata) ? "numbers" : "other";
      return { kind, shape: metadata.shape ?? [0] };
    },
  );
}

function readDataset(session: Session, path: string): NdArray {
  const metadata = describe(session, path);
  const shape = metadata.shape ?? [0];
  const filters = session.call((hdf5, file) => hdf5.get_dataset_filters(file, path));
  const foreign = filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
  if (metadata.virtual_sources) return { refusal: `it is virtual: ${ELSEWHERE}` };
  if (foreign) {
    const name = quoted(foreign.name || String(foreign.id));
    return { refusal: `it is compressed by the plugin ${name}. Save it with compression="gzip".` };
  }
  if (metadata.type === TYPE.string) {
    claimedSize(shape, limits.patterns);
    return { shape, strings: withBytes(session, path, metadata, stringsOf(metadata)) };
  }
  const code = codeOf(metadata);
  const numbers = code && readReals(readBytes(session, path, metadata), code, true);
  if (numbers) return { shape, ...numbers };
  return {
    refusal:
      "it holds records, complex numbers or rows of uneven length. Save a plain array of numbers or booleans.",
  };
}

/** The bytes of a data set, little-endian. */
export function readBytes(session: Session, path: string, metadata: Metadata): Uint8Array {
  return withBytes(session, path, metadata, (bytes) => bytes.slice());
}

function withBytes<T>(
  session: Session,
  path: string,
  { shape, size: itemSize, chunks, vlen }: Metadata,
  use: (bytes: Uint8Array, hdf5: Hdf5) => T,
): T {
  const size = claimedSize(shape ?? [0]) * itemSize;
  const chunkSize = chunks ? claimedSize(chunks) * itemSize : 0;
  checkLimit(Math.max(size, chunkSize), limits.fileBytes, "bytes");
  // HDF5 would make up the parts that were never written.
  if (size > MAX_EXPANSION * session.fileBytes)
    throw damaged("a data set is larger than the file can hold");
  // Filters copy a chunk a few times, a string of variable length is copied too, and each chunk has
  // a record. A chunk that was written takes some bytes of the file.
  const chunkCount = product((chunks ?? []).map((side, i) => Math.ceil((shape?.[i] ?? 0) / side)));
  const records = CHUNK_RECORD_BYTES * Math.min(chunkCount, session.fileBytes / 8);
  const needed = (vlen ? 16 : 1) * size + 6 * chunkSize + records;
  return session.call((hdf5, file) => {
    const start = hdf5._malloc(size + 1);
    if (start === 0) throw damaged("a data set does not fit in memory");
    try {
      hdf5.HEAPU8.fill(0, start, start + size);
      if (hdf5.get_dataset_data(file, path, null, null, null, BigInt(start)) < 0) {
        throw damaged("HDF5 cannot read a data set");
      }
      const result = use(hdf5.HEAPU8.subarray(start, start + size), hdf5);
      if (vlen) hdf5.reclaim_vlen_memory(file, path, "", BigInt(start));
      return result;
    } finally {
      hdf5._free(start);
    }
  }, needed);
}

/** The numpy code of a type of numbers. h5py writes booleans as an enum of FALSE and TRUE. */
function codeOf({ type, size, signed, enum_type }: Metadata): string | undefined {
  if (type === TYPE.float) return `f${size}`;
  if (size === 1 && Object.keys(enum_type?.members ?? {}).join() === "FALSE,TRUE") return "b1";
  // PyTables writes them as a field of bits.
  if (size === 1 && type === TYPE.bits) return "b1";
  return type === TYPE.integer || type === TYPE.enum ? `${signed ? "i" : "u"}${size}` : undefined;
}

// Whatever a file says, its text is UTF-8: h5py marks bytes as ASCII.
function stringsOf({ vlen, size }: Metadata): (bytes: Uint8Array, hdf5: Hdf5) => string[] {
  const decoder = new TextDecoder();
  return (bytes, hdf5) => {
    if (vlen)
      return Array.from(new Uint32Array(bytes.slice().buffer), (at) => hdf5.UTF8ToString(at));
    checkLimit(bytes.length, limits.textBytes, "bytes of text");
    return Array.from({ length: size && bytes.length / size }, (_, i) => {
      return decoder.decode(bytes.slice(i * size, (i + 1) * size)).split("\0")[0];
    });
  };
}
