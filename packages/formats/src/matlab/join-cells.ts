import {
  claimedSize,
  product,
  rowMajor,
  type LazyArray,
  type NdArray,
} from "../arrays/nd-array.js";
import { checkLimit, limits } from "../limits.js";

const MIXED = {
  refusal: "its cells differ in kind or in size. Save one matrix, with one pattern per row.",
};

/**
 * A cell array as one array: a list of strings, or a stack of matrices of one size. Reading stops at
 * the first cell that is unlike the others.
 */
export function joinCells(shape: readonly number[], cellAt: (index: number) => LazyArray): NdArray {
  const count = claimedSize(shape, limits.patterns);
  const first = count > 0 ? cellAt(0)() : { shape: [0], strings: [] };
  if ("refusal" in first) return first;
  const read = (index: number): NdArray => (index === 0 ? first : cellAt(index)());
  if ("strings" in first) {
    const strings: string[] = [];
    for (let i = 0, letters = 0; i < count; i++) {
      const cell = read(i);
      if (!("strings" in cell)) return MIXED;
      strings.push(cell.strings.join(""));
      checkLimit((letters += strings[i].length), limits.textBytes, "bytes of text");
    }
    return { shape: [count], strings };
  }
  const size = product(first.shape);
  const data = new Float64Array(claimedSize([count, size]));
  for (let i = 0; i < count; i++) {
    const cell = read(i);
    if (!("data" in cell) || cell.shape.join() !== first.shape.join()) return MIXED;
    data.set(rowMajor(cell), i * size);
  }
  const sides = first.shape.filter((length) => length !== 1);
  return { shape: [count, ...sides], dtype: first.dtype, data };
}
