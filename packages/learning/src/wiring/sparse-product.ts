import type { SparseData } from "@spikehedron/linalg";

/**
 * The square matrix A B by Gustavson's method, with every diagonal entry stored even if it is 0.
 * `diagonal` says where each of them is among the values.
 */
export function sparseProduct(a: SparseData, b: SparseData): SparseData & { diagonal: Int32Array } {
  const { rows } = a;
  const sums = new Float64Array(rows);
  const columns = new Int32Array(rows);
  const lastRow = new Int32Array(rows).fill(-1);

  /** Leaves the columns of row i in `columns` and their values in `sums`, and counts them. */
  function gather(i: number): number {
    let count = 1;
    columns[0] = lastRow[i] = i;
    sums[i] = 0;
    for (let at = a.starts[i]; at < a.starts[i + 1]; at++) {
      const k = a.indices[at];
      for (let from = b.starts[k]; from < b.starts[k + 1]; from++) {
        const j = b.indices[from];
        if (lastRow[j] !== i) {
          lastRow[j] = i;
          sums[j] = 0;
          columns[count++] = j;
        }
        sums[j] += a.values[at] * b.values[from];
      }
    }
    return count;
  }

  const starts = new Int32Array(rows + 1);
  for (let i = 0; i < rows; i++) starts[i + 1] = starts[i] + gather(i);
  const indices = new Int32Array(starts[rows]);
  const values = new Float64Array(starts[rows]);
  const diagonal = new Int32Array(rows);
  lastRow.fill(-1);
  for (let i = 0; i < rows; i++) {
    sortFirst(columns, gather(i));
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const j = columns[at - starts[i]];
      indices[at] = j;
      values[at] = sums[j];
      if (j === i) diagonal[i] = at;
    }
  }
  return { rows, cols: rows, starts, indices, values, diagonal };
}

/** Insertion sort, since the columns come in a few rising runs, and most often in one. */
function sortFirst(values: Int32Array, count: number): void {
  for (let i = 1; i < count; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}
