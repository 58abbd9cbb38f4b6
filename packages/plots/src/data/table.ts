import { checkList, checkNumbers } from "./checks.js";

/** Numbers row by row in one flat list. A `Matrix` of `@spikehedron/linalg` is one. */
export interface FlatTable {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** Entry (i, j) is at `i * cols + j`. */
  readonly data: ArrayLike<number>;
}

/** A list of equally long rows, or flat data. NaN marks a missing value. */
export type Table = readonly ArrayLike<number>[] | FlatTable;

/** Checks a table, and flattens it if need be. */
export function flatten(name: string, table: Table): FlatTable {
  if (typeof table === "object" && table !== null && "data" in table) {
    checkNumbers(`${name}.data`, table.data, { length: table.rows * table.cols, gaps: true });
    return table;
  }
  checkList(name, table);
  const cols = table[0]?.length ?? 0;
  const data = new Float64Array(table.length * cols);
  for (const [i, row] of table.entries()) {
    checkNumbers(`${name}[${i}]`, row, { length: cols, gaps: true });
    data.set(row, i * cols);
  }
  return { rows: table.length, cols, data };
}
