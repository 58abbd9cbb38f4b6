import type { ReadOptions } from "./read-options.js";

/** What became of each line and column of a table. All count from 1. */
export interface TableLayout {
  /** What separates the cells. */
  readonly delimiter: NonNullable<ReadOptions["delimiter"]>;
  /** The line of the header, or null. */
  readonly headerLine: number | null;
  /** Titles, comments and blank lines. */
  readonly skippedLines: readonly number[];
  /** The columns that hold the entries. */
  readonly columns: readonly number[];
  /** The column of labels, or null. */
  readonly labelColumn: number | null;
  /** The columns that are neither entries nor labels. */
  readonly skippedColumns: readonly number[];
}

/** Exactly how one file was read. */
export interface FileLayout {
  /** The name of the file. */
  readonly name: string;
  /** The format that it was recognized as, such as `npy` or `text`. */
  readonly format: string;
  /** The rows of the result that came from it, counted from 0. */
  readonly rows: readonly number[];
  /** The line of each of those rows, if they are the rows of a table; otherwise null. */
  readonly lines: readonly number[] | null;
  /** The lines and columns of a table, or null for an array or a picture. */
  readonly table: TableLayout | null;
  /** What was decided in reading it, in words. */
  readonly notes: readonly string[];
  /** How its values were taken, in words, such as "1 is on, 0 is off". */
  readonly reading: string;
}
