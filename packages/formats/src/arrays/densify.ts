import { damaged } from "../wording.js";
import type { Dtype } from "./dtype.js";
import { claimedSize, type NumberArray } from "./nd-array.js";

/** Adds a value to an entry of a sparse matrix. */
export type AddEntry = (row: number, column: number, value: number) => void;

/** A sparse matrix with its zeros filled in. Entries at the same place add up. */
export function densify(
  shape: readonly number[],
  dtype: Dtype,
  addEntries: (add: AddEntry) => void,
): NumberArray {
  const [rows, cols] = shape;
  if (shape.length !== 2 || !shape.every((length) => isIndex(length, Infinity))) {
    throw damaged("a sparse matrix has impossible dimensions");
  }
  const isLogical = dtype === "bool";
  const data = new (isLogical ? Uint8Array : Float64Array)(claimedSize(shape));
  addEntries((row, column, value) => {
    if (!isIndex(row, rows) || !isIndex(column, cols) || value === undefined) {
      throw damaged("a sparse entry is out of bounds");
    }
    if (!isLogical) data[row * cols + column] += value;
    else if (value !== 0) data[row * cols + column] = 1;
  });
  return { shape, dtype, data };
}

/**
 * Visits the entries of compressed rows or columns: line i holds those from `starts[i]` up to
 * `starts[i + 1]`.
 */
export function forEachStored(
  starts: ArrayLike<number>,
  lines: number,
  visit: (line: number, at: number) => void,
): void {
  if (starts.length !== lines + 1) throw damaged("a sparse matrix miscounts its rows or columns");
  for (let line = 0; line < lines; line++) {
    if (!(starts[line] <= starts[line + 1])) throw damaged("a sparse matrix is out of order");
    for (let at = starts[line]; at < starts[line + 1]; at++) visit(line, at);
  }
}

function isIndex(value: number, length: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < length;
}
