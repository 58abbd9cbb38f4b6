import { ByteReader } from "../bytes/byte-reader.js";
import { damaged } from "../wording.js";
import { sizeOf, type Dtype } from "./dtype.js";
import { claimedSize, type NumberArray } from "./nd-array.js";
import { readNumbers } from "./read-numbers.js";

const TYPES: Record<number, Dtype> = {
  0x08: "uint8",
  0x09: "int8",
  0x0b: "int16",
  0x0c: "int32",
  0x0d: "float32",
  0x0e: "float64",
};

/** Whether the bytes start as an IDX file does: 0, 0, a type and a number of dimensions. */
export function isIdx(bytes: Uint8Array): boolean {
  return bytes[0] === 0 && bytes[1] === 0 && bytes[2] in TYPES && bytes[3] > 0;
}

/** The array of an IDX file, the format of MNIST. */
export function readIdx(bytes: Uint8Array): NumberArray {
  const reader = new ByteReader(bytes, "big").skip(2);
  const dtype = TYPES[reader.uint8()];
  const shape = Array.from({ length: reader.uint8() }, () => reader.uint32());
  const data = readNumbers(reader.take(claimedSize(shape) * sizeOf(dtype)), dtype, false);
  if (reader.remaining > 0) throw damaged("it is longer than its header says");
  return { shape, dtype, data };
}
