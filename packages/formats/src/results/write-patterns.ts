import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkLength } from "@spikehedron/linalg/checks";
import { canHold, nearestIn } from "../arrays/dtype.js";
import { product, type NumberArray } from "../arrays/nd-array.js";
import { texts } from "../arrays/to-arrays.js";
import { writeNpy } from "../numpy/write-npy.js";
import { writeArchive } from "../arrays/write-archive.js";
import { plainConvention, type Convention } from "../patterns/convention.js";
import { writePng } from "../pictures/write-png.js";
import { checkFormat } from "./format-of.js";
import { writeCsv } from "./write-csv.js";

/** The formats that patterns are written in. */
export const patternFormats = ["npy", "npz", "mat", "csv", "png"] as const;

/** How to write patterns. */
export interface WritePatternOptions {
  /** npz and MAT hold `patterns` and `labels`; npy has no labels. PNG sets pictures in a grid. */
  readonly format: (typeof patternFormats)[number];
  /** The form to write them in. By default, plain rows as they are. */
  readonly convention?: Convention;
  /** A name for each pattern. */
  readonly labels?: readonly string[] | null;
}

/**
 * Writes patterns, such as recalled ones, with the user's own values, type and image shape.
 * @example
 * ```ts
 * import { writePatterns } from "@spikehedron/formats";
 *
 * const bytes = await writePatterns([[1, -1, 1]], { format: "csv" });
 * console.log(new TextDecoder().decode(bytes)); // → 1,-1,1
 * ```
 */
export async function writePatterns(
  patterns: MatrixLike,
  options: WritePatternOptions,
): Promise<Uint8Array> {
  const states = Matrix.from(patterns, "patterns");
  const { format, labels = null, convention = plainConvention(states.cols) } = options;
  checkFormat(format, patternFormats);
  if (states.data.length === 0) throw new InputError("There are no patterns to write.");
  checkLength("Each pattern", states.row(0), product(convention.dimensions));
  if (labels) checkLength("labels", labels, states.rows);

  const values = toUserValues(states, convention);
  if (format === "png") return writePng(values, convention, labels);
  if (format === "csv") return writeCsv(values, convention, labels);
  const array = toArray(values, convention);
  if (format === "npy") return writeNpy(array);
  return writeArchive({ patterns: array, ...(labels && { labels: texts(labels) }) }, { format });
}

function toUserValues(states: Matrix, { levels, range, dtype }: Convention): Matrix {
  if (range) return new Matrix(states.rows, states.cols, states.data.map(nearestIn(dtype)));
  if (!levels) return states;
  const data = states.data.map((state) =>
    state > 0 !== levels.inverted ? levels.high : levels.low,
  );
  return new Matrix(states.rows, states.cols, data);
}

function toArray(values: Matrix, { dimensions, transposed, dtype }: Convention): NumberArray {
  const { data } = transposed ? values.transpose() : values;
  return {
    shape: transposed ? [...dimensions, values.rows] : [values.rows, ...dimensions],
    dtype: canHold(dtype, data) ? dtype : "float64",
    data,
  };
}
