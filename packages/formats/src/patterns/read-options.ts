/** How to read files of patterns or cues. Each option is the flag of the same name. */
export interface ReadOptions {
  /** Values from this one up are on. By default it follows from the values, or from the memory. */
  readonly threshold?: number;
  /** Whether low values are on, as for dark ink on white paper. */
  readonly invert?: boolean;
  /** Whether the patterns run along the last axis: one per column, or height × width × count. */
  readonly transpose?: boolean;
  /** Which array of an npz, MAT, HDF5 or JSON file to read. */
  readonly array?: string;
  /** Which sheet of a workbook to read: its name, or its number from 1. */
  readonly sheet?: string | number;
  /** The width and height to give every picture, as `"28x28"`. */
  readonly resize?: string;
  /** Which patterns to keep, counted from 0 over all files: `[0, 3]`, `"0,3,10-19"` or `"5-"`. */
  readonly rows?: string | readonly number[];
  /** How many patterns to keep, from the first. It applies after `rows`. */
  readonly take?: number;
  /** Whether each file is one pattern, such as a picture saved as a table. */
  readonly onePerFile?: boolean;
  /** Whether a table has a header. By default it is recognized. */
  readonly header?: boolean;
  /** A table's column of labels: its name, its number from 1, or `"none"`. */
  readonly labelColumn?: string | number;
  /**
   * Which columns hold the entries, by name or by number from 1: `"3-786"`, `"b0-b9,b12"` or
   * `[3, 4, "b9"]`. Of an array, they are the places along its last axis.
   */
  readonly columns?: string | readonly (string | number)[];
  /** What separates the cells of a table. By default it is recognized. */
  readonly delimiter?: "comma" | "semicolon" | "tab" | "bar" | "space";
  /** How many lines to skip at the top of a table. */
  readonly skipLines?: number;
  /** Whether a line that starts with `#` is a comment. By default it is, unless it fits as a row. */
  readonly comments?: boolean;
  /** Whether the transparent pixels of a cue are unknown. By default they are background. */
  readonly transparentUnknown?: boolean;
  /** The encoding of text that has no byte-order mark, such as `"shift_jis"`. */
  readonly encoding?: string;
}
