import type { FoundLabels } from "../../arrays/find-labels.js";
import type { NumberArray } from "../../arrays/nd-array.js";
import type { PictureForm } from "../../pictures/picture-form.js";
import type { TableLayout } from "../file-layout.js";

/** What one file holds, before it is cut into patterns and thresholded. */
export interface Source extends FoundLabels {
  readonly format: string;
  readonly array: NumberArray;
  /** The meaning of the values, if the format fixes it: 0 and 1, or brightness from 0 to 255. */
  readonly scale?: "bits" | "brightness";
  /** For pictures of real values, the form that each has of its own. The array has the first. */
  readonly forms?: readonly PictureForm[];
  /** Who wrote a MAT-file, since the two stack pictures along different axes. */
  readonly writer?: "MATLAB" | "scipy";
  /** The header of a table, which labels its patterns if they are columns. */
  readonly columnLabels?: readonly string[];
  /** The line of each row of a table. */
  readonly lines?: readonly number[];
  /** What became of each line and column of a table. */
  readonly table?: TableLayout;
  /** What was decided in reading it, for the summary. */
  readonly notes: readonly string[];
}
