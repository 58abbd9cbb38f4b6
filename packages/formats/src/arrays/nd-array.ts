import { checkLimit, limits } from "../limits.js";
import type { Dtype } from "./dtype.js";

/** Numbers in any number of dimensions. */
export interface NumberArray {
  readonly shape: readonly number[];
  readonly dtype: Dtype;
  readonly data: ArrayLike<number>;
  /** Whether the first index runs fastest, as in MATLAB and Fortran. */
  readonly columnMajor?: boolean;
}

/** Strings in any number of dimensions. */
export interface StringArray {
  readonly shape: readonly number[];
  readonly strings: readonly string[];
}

/** An array that cannot be used. It is an error only if it is the one that is asked for. */
export interface RefusedArray {
  readonly refusal: string;
}

/** Whatever a file can hold under one name. */
export type NdArray = NumberArray | StringArray | RefusedArray;

/** What a header tells of an array. For text, the shape is that of the list of strings. */
export interface Outline {
  readonly kind: "numbers" | "text" | "other";
  readonly shape?: readonly number[];
}

/** Decodes an array when it is called. `outline` costs far less, where the format has headers. */
export type LazyArray = (() => NdArray) & { readonly outline?: () => Outline | undefined };

/** The arrays of a file by name. */
export type Archive = ReadonlyMap<string, LazyArray>;

/** An array that is decoded at most once. */
export function lazily(read: () => NdArray, outline?: LazyArray["outline"]): LazyArray {
  let array: NdArray | undefined;
  return Object.assign(() => (array ??= read()), { outline });
}

/** Arrays to write, by name. */
export type Arrays = Record<string, NumberArray | StringArray>;

/** The number of entries. */
export function product(shape: readonly number[]): number {
  return shape.reduce((count, length) => count * length, 1);
}

/** The number of entries that a header claims, if that is within the limit. */
export function claimedSize(shape: readonly number[], limit: number = limits.values): number {
  checkLimit(product(shape.map((length) => Math.max(length, 1))), limit, "values");
  return product(shape);
}

/** The step in `data` along each axis. */
export function stridesOf({ shape, columnMajor }: NumberArray): number[] {
  return shape.map((_, axis) =>
    product(columnMajor ? shape.slice(0, axis) : shape.slice(axis + 1)),
  );
}

/** The place in `data` of every entry along the given axes, with the last axis running fastest. */
export function offsetsOf(shape: readonly number[], strides: readonly number[]): Int32Array {
  let offsets = Int32Array.of(0);
  for (const [axis, length] of shape.entries()) {
    const outer = offsets;
    offsets = new Int32Array(outer.length * length);
    for (let i = 0; i < offsets.length; i++) {
      offsets[i] = outer[Math.floor(i / length)] + (i % length) * strides[axis];
    }
  }
  return offsets;
}

/** A copy of the entries, with the last axis running fastest. */
export function rowMajor(array: NumberArray): Float64Array {
  const values = new Float64Array(array.data);
  if (!array.columnMajor) return values;
  const offsets = offsetsOf(array.shape, stridesOf(array));
  return values.map((_, i) => array.data[offsets[i]]);
}
