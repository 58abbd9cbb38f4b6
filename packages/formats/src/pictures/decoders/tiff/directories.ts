import { sizeOf, type Dtype } from "../../../arrays/dtype.js";
import { readNumbers } from "../../../arrays/read-numbers.js";
import { ByteReader } from "../../../bytes/byte-reader.js";
import { checkLimit, limits } from "../../../limits.js";
import { damaged } from "../../../wording.js";

/** The fields that are read, by their numbers in TIFF 6.0. */
// prettier-ignore
export const TAG = {
  subfileType: 254, width: 256, height: 257, depth: 258, compression: 259, photometric: 262,
  fillOrder: 266, description: 270, stripOffsets: 273, orientation: 274, channels: 277,
  rowsPerStrip: 278, stripBytes: 279, planar: 284, faxOptions: 292, predictor: 317, colorMap: 320,
  tileWidth: 322, tileHeight: 323, tileOffsets: 324, tileBytes: 325, extraSamples: 338,
  sampleFormat: 339, jpegTables: 347,
};

// prettier-ignore
const FIELD_TYPES: Record<number, Dtype | undefined> = {
  1: "uint8", 2: "uint8", 3: "uint16", 4: "uint32", 7: "uint8", 8: "uint16", 9: "uint32", 16: "uint64",
};

/** The fields of one page. */
export interface Directory {
  readonly littleEndian: boolean;
  /** A field's numbers, or none if it is missing. */
  numbers(tag: number): ArrayLike<number>;
  /** A field's first number. */
  number(tag: number, otherwise: number): number;
}

/** The directories of a TIFF, a BigTIFF or an EXIF block. */
export function* readDirectories(bytes: Uint8Array): Generator<Directory> {
  const order = bytes[0] === 0x49 ? "little" : "big";
  const reader = new ByteReader(bytes, order);
  const isBig = reader.seek(2).uint16() === 43;
  const wordBytes = isBig ? 8 : 4;
  const entryBytes = 4 + 2 * wordBytes;
  const word = (): number => (isBig ? reader.uint64() : reader.uint32());
  const seen = new Set<number>();
  let entries = 0;
  for (let start = (reader.seek(wordBytes), word()); start !== 0;) {
    if (seen.has(start)) throw damaged("its pages lead in a circle");
    checkLimit(seen.add(start).size, limits.arrays, "pages or more");
    const count = isBig ? reader.seek(start).uint64() : reader.seek(start).uint16();
    if ((entries += count) * entryBytes > bytes.length) throw damaged("its pages overlap");
    const first = reader.offset;
    start = (reader.skip(count * entryBytes), word());

    const numbers = (tag: number, most = Infinity): ArrayLike<number> => {
      let i = 0;
      while (i < count && reader.seek(first + i * entryBytes).uint16() !== tag) i++;
      if (i === count) return [];
      const [dtype, length] = [FIELD_TYPES[reader.uint16()], word()];
      if (!dtype) throw damaged("a field has an unknown type");
      // Values that fit into the entry stand in the place of their offset.
      if (length * sizeOf(dtype) > wordBytes) reader.seek(word());
      const field = reader.take(Math.min(length, most) * sizeOf(dtype));
      return readNumbers(field, dtype, reader.littleEndian);
    };
    yield {
      littleEndian: reader.littleEndian,
      numbers,
      number: (tag, otherwise) => numbers(tag, 1)[0] ?? otherwise,
    };
  }
}
