import { DTYPES, sizeOf, type Dtype } from "../arrays/dtype.js";
import type { NumberArray, StringArray } from "../arrays/nd-array.js";
import { concatenate } from "../bytes/concatenate.js";
import { checkLimit, limits } from "../limits.js";
import { NPY_SIGNATURE } from "./read-npy.js";

/** An npy file of version 1, little-endian. */
export function writeNpy(array: NumberArray | StringArray): Uint8Array {
  return concatenate(npyParts(array));
}

/** The header and the body of an npy file. The body is a view of the data, if that has its type. */
export function npyParts(array: NumberArray | StringArray): Uint8Array[] {
  const { descr, body } = "strings" in array ? encodeStrings(array) : encodeNumbers(array);
  const order = "data" in array && array.columnMajor ? "True" : "False";
  const shape = array.shape.join(", ") + (array.shape.length === 1 ? "," : "");
  const fields = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': (${shape}), }`;
  // Ten bytes come before the header, and the data starts at a multiple of 64.
  const length = Math.ceil((10 + fields.length + 1) / 64) * 64 - 10;
  const start = NPY_SIGNATURE + String.fromCharCode(1, 0, length & 0xff, length >> 8);
  const header = `${start}${fields.padEnd(length - 1)}\n`;
  return [Uint8Array.from(header, (character) => character.charCodeAt(0)), body];
}

function encodeNumbers({ dtype, data }: NumberArray): { descr: string; body: Uint8Array } {
  const { buffer, byteOffset, byteLength } = inStorage(data, dtype);
  const byteOrder = sizeOf(dtype) === 1 ? "|" : "<";
  return {
    descr: byteOrder + DTYPES[dtype].code,
    body: new Uint8Array(buffer, byteOffset, byteLength),
  };
}

function inStorage(data: ArrayLike<number>, dtype: Dtype): ArrayBufferView {
  if (dtype === "int64" || dtype === "uint64")
    return BigInt64Array.from(data, (value) => BigInt(value));
  const { Storage } = DTYPES[dtype];
  return data instanceof Storage ? data : new Storage(data);
}

function encodeStrings({ strings }: StringArray): { descr: string; body: Uint8Array } {
  const items = strings.map((text) => Array.from(text, (letter) => letter.codePointAt(0) ?? 0));
  const width = items.reduce((widest, item) => Math.max(widest, item.length), 1);
  checkLimit(4 * width * items.length, limits.fileBytes, "bytes of labels");
  const codes = new Uint32Array(width * items.length);
  for (const [i, item] of items.entries()) codes.set(item, i * width);
  return { descr: `<U${width}`, body: new Uint8Array(codes.buffer) };
}
