import { DTYPES, sizeOf, type Dtype } from "./dtype.js";

/** A copy in which each item of `size` bytes is little-endian, as typed arrays are everywhere. */
export function toLittleEndian(
  bytes: Uint8Array,
  size: number,
  littleEndian: boolean,
): Uint8Array<ArrayBuffer> {
  const copy = new Uint8Array(bytes);
  if (littleEndian) return copy;
  for (let start = 0; start < bytes.length; start += size) {
    for (let i = 0; i < size; i++) copy[start + i] = bytes[start + size - 1 - i];
  }
  return copy;
}

/** The numbers that fill `bytes`. */
export function readNumbers(
  bytes: Uint8Array,
  dtype: Dtype,
  littleEndian: boolean,
): ArrayLike<number> {
  if (dtype === "uint8") return bytes;
  if (dtype === "bool") return bytes.map((byte) => (byte === 0 ? 0 : 1));
  const { buffer } = toLittleEndian(bytes, sizeOf(dtype), littleEndian);
  if (dtype !== "int64" && dtype !== "uint64") return new DTYPES[dtype].Storage(buffer);
  // Two halves are much quicker than a BigInt for each number.
  const low = new Uint32Array(buffer);
  const high = dtype === "int64" ? new Int32Array(buffer) : low;
  const numbers = new Float64Array(buffer);
  for (let i = 0; i < numbers.length; i++) numbers[i] = high[2 * i + 1] * 2 ** 32 + low[2 * i];
  return numbers;
}
