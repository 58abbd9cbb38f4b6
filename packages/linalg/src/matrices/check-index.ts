import { InputError } from "../input-error.js";

/** Throws unless `index` is one of `count` rows or columns. */
export function checkIndex(axis: "row" | "column", index: number, count: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= count) {
    throw new InputError(`There is no ${axis} ${index}: the ${axis}s run from 0 to ${count - 1}.`);
  }
}
