import { rowMajor, type NdArray } from "../arrays/nd-array.js";

/** A cell array as one array: a list of strings, or a stack of matrices of one size. */
export function joinCells(cells: readonly NdArray[]): NdArray {
  if (cells.every((cell) => "strings" in cell)) {
    return { shape: [cells.length], strings: cells.map((cell) => cell.strings.join("")) };
  }
  if (cells.every((cell) => "data" in cell)) {
    const [{ shape, dtype, data: first }] = cells;
    if (cells.every((cell) => cell.shape.join() === shape.join())) {
      const data = new Float64Array(cells.length * first.length);
      for (const [i, cell] of cells.entries()) data.set(rowMajor(cell), i * first.length);
      return { shape: [cells.length, ...shape.filter((length) => length !== 1)], dtype, data };
    }
  }
  return { refusal: "its cells differ in kind or in size. Save one matrix, with a pattern a row." };
}
