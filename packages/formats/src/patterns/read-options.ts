/** How to read files of patterns or cues. Each option is the flag of the same name. */
export interface ReadOptions {
  /** Values from this one up are on. By default it follows from the values, or from the memory. */
  readonly threshold?: number;
  /** Whether low values are on, as for dark ink on white paper. */
  readonly invert?: boolean;
  /** Whether the patterns run along the last axis: one a column, or height × width × count. */
  readonly transpose?: boolean;
  /** Which array of an npz, MAT or JSON file to read. */
  readonly array?: string;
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
  /** The encoding of text that has no byte-order mark, such as `"shift_jis"`. */
  readonly encoding?: string;
}
