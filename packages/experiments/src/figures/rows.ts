import type { Matrix } from "@spikehedron/linalg";
import type { Estimate } from "@spikehedron/metrics";
import type { Row } from "./figure.js";

/** One row for each entry of a matrix, with its two indices and its value under these names. */
export function matrixRows(
  matrix: Matrix,
  [rowName, columnName, valueName]: [string, string, string],
  shared: Row = {},
): Row[] {
  return Array.from(matrix.data, (value, at) => ({
    ...shared,
    [rowName]: Math.floor(at / matrix.cols),
    [columnName]: at % matrix.cols,
    [valueName]: value,
  }));
}

/** A row of a summary: what was measured, over how many independent samples, and its interval. */
export function estimateRow(
  about: Row,
  measure: string,
  samples: number,
  { value, low, high }: Estimate,
): Row {
  return { ...about, measure, samples, value, low, high };
}

/** These fields of a record, in this order. */
export function pick<Key extends string>(
  record: Record<NoInfer<Key>, Row[string]>,
  keys: readonly Key[],
): Row {
  return Object.fromEntries(keys.map((key) => [key, record[key]]));
}
