import { sizeOf, type Dtype } from "../arrays/dtype.js";
import { readNumbers } from "../arrays/read-numbers.js";
import { ByteReader } from "../bytes/byte-reader.js";
import { damaged } from "../wording.js";

/** The types of data element that are not plain numbers. */
export const ELEMENT = { matrix: 14, compressed: 15, utf8: 16 };

/** The class of a matrix, in the lowest byte of its flags. The numeric ones run from 6 to 15. */
export const CLASS = { cell: 1, struct: 2, char: 4, sparse: 5, double: 6, uint8: 9 };

/** The other bits of those flags. */
export const FLAG = { logical: 0x200, complex: 0x800 };

const NUMBER_TYPES: Record<number, Dtype | undefined> = {
  1: "int8",
  2: "uint8",
  3: "int16",
  4: "uint16",
  5: "int32",
  6: "uint32",
  7: "float32",
  9: "float64",
  12: "int64",
  13: "uint64",
  17: "uint16", // UTF-16
  18: "uint32", // UTF-32
};

/** The unit of a MAT-file: a type, and bytes that may hold further elements. */
export interface Element {
  readonly type: number;
  readonly bytes: Uint8Array;
  readonly order: "little" | "big";
}

/** Reads an element, and the padding after it. */
export function readElement(reader: ByteReader): Element {
  const order = reader.littleEndian ? "little" : "big";
  const tag = reader.uint32();
  // Up to four bytes share their eight with the tag, whose upper half then holds their count.
  const smallSize = tag >>> 16;
  if (smallSize > 4) throw damaged("an element has an impossible size");
  if (smallSize > 0)
    return { type: tag & 0xffff, bytes: reader.take(4).subarray(0, smallSize), order };
  const bytes = reader.take(reader.uint32());
  if (tag !== ELEMENT.compressed) reader.skip(Math.min(-bytes.length & 7, reader.remaining));
  return { type: tag, bytes, order };
}

/** The numbers of an element. MATLAB stores them in the smallest type that holds them. */
export function numbersOf({ type, bytes, order }: Element): ArrayLike<number> {
  const dtype = NUMBER_TYPES[type];
  if (!dtype || bytes.length % sizeOf(dtype) !== 0) throw damaged("an element is not numbers");
  return readNumbers(bytes, dtype, order === "little");
}
