import type { SparseData } from "@spikehedron/linalg";
import type { DenseData } from "@spikehedron/memory";
import type { Dtype } from "./dtype.js";
import type { Arrays, NumberArray, StringArray } from "./nd-array.js";

/** One number, as an array of no dimensions. */
export function scalar(value: number | boolean, dtype: Dtype = "float64"): NumberArray {
  return { shape: [], dtype, data: [Number(value)] };
}

/** One string, as an array of no dimensions. */
export function text(value: string): StringArray {
  return { shape: [], strings: [value] };
}

/** A list of strings. */
export function texts(strings: readonly string[]): StringArray {
  return { shape: [strings.length], strings };
}

/** A list of numbers. */
export function vector(data: ArrayLike<number>, dtype: Dtype = "float64"): NumberArray {
  return { shape: [data.length], dtype, data };
}

/** A dense matrix. */
export function dense({ rows, cols, data }: DenseData): NumberArray {
  return { shape: [rows, cols], dtype: "float64", data };
}

/** A sparse matrix as four arrays, named as the parts of scipy's `csr_matrix`. */
export function sparse(name: string, { rows, cols, starts, indices, values }: SparseData): Arrays {
  return {
    [`${name}_shape`]: vector([rows, cols], "int32"),
    [`${name}_indptr`]: vector(starts, "int32"),
    [`${name}_indices`]: vector(indices, "int32"),
    [`${name}_data`]: vector(values),
  };
}
