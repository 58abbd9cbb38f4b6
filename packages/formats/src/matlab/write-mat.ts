import { DTYPES } from "../arrays/dtype.js";
import {
  offsetsOf,
  stridesOf,
  type Arrays,
  type NumberArray,
  type StringArray,
} from "../arrays/nd-array.js";
import { concatenate } from "../bytes/concatenate.js";
import { CLASS, ELEMENT, FLAG } from "./elements.js";

const HEADER = "MATLAB 5.0 MAT-file, written by spikehedron";
const TYPE = { int8: 1, uint8: 2, int32: 5, uint32: 6, float64: 9 };

/** A MAT-file of version 5: numbers as double or logical, and strings as a cell array. */
export function writeMat(arrays: Arrays): Uint8Array {
  const header = new Uint8Array(128);
  header.set(new TextEncoder().encode(HEADER.padEnd(116)));
  header.set([0, 1, 0x49, 0x4d], 124); // Version 1, and "IM" for little-endian.
  return concatenate([
    header,
    ...Object.entries(arrays).flatMap(([name, array]) =>
      "data" in array ? numbers(name, array) : cells(name, array),
    ),
  ]);
}

function numbers(name: string, array: NumberArray): Uint8Array[] {
  const { shape, dtype, data } = array;
  const isLogical = dtype === "bool";
  const offsets = offsetsOf(shape.toReversed(), stridesOf(array).reverse());
  const values = new DTYPES[isLogical ? "uint8" : "float64"].Storage(offsets.length);
  for (let i = 0; i < values.length; i++) values[i] = data[offsets[i]];
  const flags = isLogical ? CLASS.uint8 | FLAG.logical : CLASS.double;
  return matrix(
    name,
    flags,
    shape,
    element(isLogical ? TYPE.uint8 : TYPE.float64, [new Uint8Array(values.buffer)]),
  );
}

function cells(name: string, { strings }: StringArray): Uint8Array[] {
  const rows = strings.flatMap((text) =>
    matrix(
      "",
      CLASS.char,
      [1, [...text].length],
      element(ELEMENT.utf8, [new TextEncoder().encode(text)]),
    ),
  );
  return matrix(name, CLASS.cell, [strings.length], rows);
}

function matrix(
  name: string,
  flags: number,
  shape: readonly number[],
  body: Uint8Array[],
): Uint8Array[] {
  // MATLAB has no fewer than two dimensions, so a list is a column.
  const dimensions = [...shape, 1, 1].slice(0, Math.max(2, shape.length));
  return element(ELEMENT.matrix, [
    ...element(TYPE.uint32, [words(flags, 0)]),
    ...element(TYPE.int32, [words(...dimensions)]),
    ...element(TYPE.int8, [new TextEncoder().encode(name)]),
    ...body,
  ]);
}

function element(type: number, parts: Uint8Array[]): Uint8Array[] {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  return [words(type, size), ...parts, new Uint8Array(-size & 7)];
}

function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}
