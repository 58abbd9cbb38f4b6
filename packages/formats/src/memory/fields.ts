import { InputError, type SparseData } from "@spikehedron/linalg";
import type { DenseData } from "@spikehedron/memory";
import { rowMajor, type Archive, type NdArray, type NumberArray } from "../arrays/nd-array.js";

/** The arrays of a memory file, each checked for its kind and its number of dimensions. */
export class Fields {
  readonly #archive: Archive;

  constructor(archive: Archive) {
    this.#archive = archive;
  }

  has(name: string): boolean {
    return this.#archive.has(name);
  }

  texts(name: string, rank = 1): readonly string[] {
    const array = this.#get(name);
    if ("strings" in array && array.shape.length === rank) return array.strings;
    throw new InputError(`${name} must be text in ${rank} dimensions.`);
  }

  text(name: string): string {
    return this.texts(name, 0)[0];
  }

  scalar(name: string): number {
    return this.#numbers(name, 0).data[0];
  }

  vector(name: string): Float64Array {
    return valuesOf(this.#numbers(name, 1));
  }

  integers(name: string): Int32Array {
    const { data } = this.#numbers(name, 1);
    if (data instanceof Int32Array) return data;
    const values = this.vector(name);
    if (values.every((value) => value === (value | 0))) return new Int32Array(values);
    throw new InputError(`${name} must be whole numbers.`);
  }

  dense(name: string): DenseData {
    const array = this.#numbers(name, 2);
    return { rows: array.shape[0], cols: array.shape[1], data: valuesOf(array) };
  }

  sparse(name: string): SparseData {
    const [rows, cols] = this.integers(`${name}_shape`);
    const [starts, indices] = [this.integers(`${name}_indptr`), this.integers(`${name}_indices`)];
    return { rows, cols, starts, indices, values: this.vector(`${name}_data`) };
  }

  /** Text, a truth value, a number or a matrix, whichever the array is. */
  option(name: string): string | boolean | number | DenseData {
    const array = this.#get(name);
    if (!("data" in array)) return this.text(name);
    if (array.shape.length > 0) return this.dense(name);
    return array.dtype === "bool" ? array.data[0] !== 0 : array.data[0];
  }

  #numbers(name: string, rank: number): NumberArray {
    const array = this.#get(name);
    if ("data" in array && array.shape.length === rank) return array;
    throw new InputError(`${name} must be numbers in ${rank} dimensions.`);
  }

  #get(name: string): NdArray {
    const array = this.#archive.get(name)?.();
    if (!array) throw new InputError(`the array ${name} is missing.`);
    return array;
  }
}

/** The values row by row. Reading has copied them out of the file, so most need no second copy. */
function valuesOf(array: NumberArray): Float64Array {
  return array.data instanceof Float64Array && !array.columnMajor ? array.data : rowMajor(array);
}
