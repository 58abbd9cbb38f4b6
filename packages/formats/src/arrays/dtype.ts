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
