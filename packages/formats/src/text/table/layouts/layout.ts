import type { Delimiter } from "../cell-splitter.js";

/** A row of the sample, split into trimmed cells. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** Its place among all the rows of the table that are neither blank nor comments. */
  readonly rank: number;
}

/** What makes an option one of two. */
export interface Doubt {
  /** Why the file allows both. */
  readonly cause: string;
  /** The flags that choose this one. */
  readonly flags: string;
}

/** What stands above the data. */
export interface Heading {
  /** The header, with one cell for each column. */
  readonly header?: Row;
  /** The other lines above the data. */
  readonly titles: readonly number[];
  /** The rows of data in the sample. */
  readonly rows: readonly Row[];
  readonly doubt?: Doubt;
}

/** What each column is for, counted from 0. Each is in exactly one of these. */
export interface Roles {
  readonly values: readonly number[];
  readonly label?: number;
  /** Columns that are left out, such as an index or notes. */
  readonly skipped: readonly number[];
  /** Columns that must be empty in every row, as after a trailing delimiter. */
  readonly empty: readonly number[];
  readonly doubt?: Doubt;
}

/** One way to read a table. */
export interface Layout {
  readonly delimiter: Delimiter;
  readonly heading: Heading;
  readonly roles: Roles;
  /** Whether each character of the value columns is an entry, as in `0101`. */
  readonly typed: boolean;
  /** Whether lines that start with `#` are all comments, or none. Otherwise each is judged. */
  readonly comments?: boolean;
  /** Whether a row of empty cells is unknown entries, as in a cue that is a picture or a column. */
  readonly keepsEmptyRows: boolean;
}

/** The cells of one column. */
export function columnOf(rows: readonly Row[], j: number): string[] {
  return rows.map(({ cells }) => cells[j] ?? "");
}

/** Whether a column numbers the rows from 0 or 1, though the sample leaves some of them out. */
export function countsUp(rows: readonly Row[], j: number): boolean {
  const first = Number(rows[0].cells[j]);
  if (first !== 0 && first !== 1) return false;
  return rows.every(({ cells, rank }) => cells[j] === String(first + rank - rows[0].rank));
}
