import { dot } from "@spikehedron/linalg";

/** For each row, the index of the first row that equals it. */
export function findFirstCopies(rows: readonly Float64Array[]): number[] {
  // Only rows with the same checksum are compared in full.
  const weights = rows[0]?.map((_, k) => Math.sin(k + 1));
  const seen = new Map<number, number[]>();
  return rows.map((row, i) => {
    const checksum = dot(row, weights);
    const alike = seen.get(checksum) ?? [];
    const first = alike.find((j) => rows[j].every((value, k) => value === row[k]));
    if (first === undefined) seen.set(checksum, [...alike, i]);
    return first ?? i;
  });
}
