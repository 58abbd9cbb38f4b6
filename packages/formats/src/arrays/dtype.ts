/** A type of number, by its name in numpy. */
export type Dtype =
  | "bool"
  | "int8"
  | "uint8"
  | "int16"
  | "uint16"
  | "int32"
  | "uint32"
  | "int64"
  | "uint64"
  | "float32"
  | "float64";

/** Each type's numpy code without its byte order, and the typed array that has its layout. */
export const DTYPES = {
  bool: { code: "b1", Storage: Uint8Array },
  int8: { code: "i1", Storage: Int8Array },
  uint8: { code: "u1", Storage: Uint8Array },
  int16: { code: "i2", Storage: Int16Array },
  uint16: { code: "u2", Storage: Uint16Array },
  int32: { code: "i4", Storage: Int32Array },
  uint32: { code: "u4", Storage: Uint32Array },
  int64: { code: "i8", Storage: BigInt64Array },
  uint64: { code: "u8", Storage: BigUint64Array },
  float32: { code: "f4", Storage: Float32Array },
  float64: { code: "f8", Storage: Float64Array },
} as const;

/** The names of all types. */
export const DTYPE_NAMES = Object.keys(DTYPES) as Dtype[];

/** The bytes of one number. */
export function sizeOf(dtype: Dtype): number {
  return DTYPES[dtype].Storage.BYTES_PER_ELEMENT;
}

/** Whether a type holds each of these values exactly. */
export function canHold(dtype: Dtype, data: Float64Array): boolean {
  const nearest = nearestIn(dtype);
  const isWide = dtype === "int64" || dtype === "uint64";
  return data.every(
    (value) => nearest(value) === value && (!isWide || Number.isSafeInteger(value)),
  );
}

/** The function that rounds a number to the nearest value of a type. */
export function nearestIn(dtype: Dtype): (value: number) => number {
  if (dtype === "float64") return (value) => value;
  if (dtype === "float32") return Math.fround;
  const count = dtype === "bool" ? 2 : 2 ** (8 * sizeOf(dtype));
  const least = dtype.startsWith("int") ? -count / 2 : 0;
  return (value) => Math.max(least, Math.min(least + count - 1, Math.round(value))) + 0;
}
