import type { Convention, PairConventions } from "@spikehedron/formats";
import { InputError, Matrix } from "@spikehedron/linalg";
import type { ReadingFlags } from "../flags/reading.js";

/** The entries of one pattern, key or value. */
export function lengthOf({ dimensions }: Convention): number {
  return dimensions.reduce((a, b) => a * b, 1);
}

/** Of the reading flags, values share only those that keep them in step with their keys. */
export function valueFlags({ rows, take, encoding }: ReadingFlags): ReadingFlags {
  return { rows, take, encoding };
}

/** Each key followed by its value. */
export function joinPairs(keys: Matrix, values: Matrix): Matrix {
  if (keys.rows !== values.rows) {
    throw new InputError(
      `--values must hold ${keys.rows}, one for each key, but holds ${values.rows}.`,
    );
  }
  return Matrix.generate(keys.rows, keys.cols + values.cols, (i, j) =>
    j < keys.cols ? keys.get(i, j) : values.get(i, j - keys.cols),
  );
}

/** The forms of pairs, and that of a whole one. Real keys and values need not share a type. */
export function joinConventions(
  key: Convention,
  value: Convention,
): { convention: Convention; pairs: PairConventions } {
  const whole = { ...key, dimensions: [lengthOf(key) + lengthOf(value)], transposed: false };
  if (!key.range || !value.range) return { convention: whole, pairs: { key, value } };
  const ends = [...key.range, ...value.range];
  const dtype = key.dtype === value.dtype ? key.dtype : "float64";
  const range = [Math.min(...ends), Math.max(...ends)] as const;
  return { convention: { ...whole, dtype, range }, pairs: { key, value } };
}
