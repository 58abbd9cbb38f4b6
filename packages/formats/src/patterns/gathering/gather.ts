import { InputError, Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { describeLabels } from "../../arrays/find-labels.js";
import { product } from "../../arrays/nd-array.js";
import { checkLimit, limits } from "../../limits.js";
import { inFile, type NamedFile } from "../../named-file.js";
import { resizeAdvice } from "../../pictures/from-pictures.js";
import { richerForm } from "../../pictures/picture-form.js";
import { arrangeResized } from "../../pictures/resize-array.js";
import { parseSize } from "../../pictures/resize.js";
import { fitTogether, type Arrangement } from "./arrange.js";
import { chooseColumns } from "./choose-columns.js";
import { decodeFile } from "./decode-file.js";
import { isBinary, type ReadContext } from "../read-context.js";
import { selectRows } from "./select-rows.js";
import type { Source } from "./source.js";

/** One file, and the patterns that were taken from it. */
export interface Part {
  readonly name: string;
  readonly source: Source;
  readonly arrangement: Arrangement;
  /** Each pattern's index in the file, and its row of the gathered matrix. */
  readonly rows: { readonly index: number; readonly row: number; readonly values: Float64Array }[];
}

/** The selected patterns of all files, with their values as they were written. */
export interface Gathered {
  readonly matrix: Matrix;
  readonly labels: string[] | null;
  readonly dimensions: readonly number[];
  /** The files that gave a pattern. */
  readonly parts: readonly Part[];
  /** The number of patterns before any were selected. */
  readonly available: number;
}

/** Decodes the files, and copies the selected patterns into one matrix. */
export async function gather(
  input: NamedFile | readonly NamedFile[],
  context: ReadContext,
): Promise<Gathered> {
  checkOptions(context);
  const parts = await decodeAll("bytes" in input ? [input] : input, context);
  const dimensions = commonDimensions(parts);
  checkColumnOrder(parts);
  if (context.length === undefined) checkNotPictures(parts, context);

  const owners = parts.flatMap((part) =>
    Array.from({ length: part.arrangement.count }, (_, index) => ({ part, index })),
  );
  const selected = selectRows(owners.length, context).map((row) => owners[row]);
  await inFile("--rows", () =>
    checkLimit(selected.length * product(dimensions), limits.values, "values"),
  );
  const matrix = new Matrix(selected.length, product(dimensions));
  for (const [row, { part, index }] of selected.entries()) {
    part.arrangement.copy(index, matrix.row(row));
    part.rows.push({ index, row, values: matrix.row(row) });
  }
  const [{ source, arrangement }] = parts;
  const hasLabels = parts.length > 1 || arrangement.labels || source.scale === "brightness";
  return {
    matrix,
    labels: hasLabels ? selected.map(({ part, index }) => labelOf(part, index)) : null,
    dimensions,
    parts: parts.filter(({ rows }) => rows.length > 0),
    available: owners.length,
  };
}

function checkOptions({ threshold, invert, symbols, resize, continuous }: ReadContext): void {
  if (resize !== undefined) parseSize(resize);
  if (resize !== undefined && symbols && !isBinary(symbols)) {
    throw new InputError("--resize takes means, but this shape takes symbols. Leave it out.");
  }
  if (threshold !== undefined) checkNumber("--threshold", threshold);
  if ((threshold !== undefined || invert) && !isBinary(symbols)) {
    const taker = continuous ? "a continuous memory" : "this shape";
    throw new InputError(
      `--threshold and --invert make bits, but ${taker} takes values as they are. Leave them out.`,
    );
  }
}

async function decodeAll(files: readonly NamedFile[], context: ReadContext): Promise<Part[]> {
  if (files.length === 0) throw new InputError("There are no files to read. Give one at least.");
  const parts: Part[] = [];
  let [values, patterns] = [0, 0];
  for (const { name, bytes } of files) {
    await inFile(name, async () => {
      const decoded = chooseColumns(await decodeFile(bytes, context), context);
      const { source, arrangement } = arrangeResized(decoded, context);
      const notes = [...source.notes, ...describeLabels(source, arrangement.labels !== undefined)];
      checkLimit((values += source.array.data.length), limits.values, "values in all");
      checkLimit((patterns += arrangement.count), limits.patterns, "patterns in all");
      parts.push({ name, source: { ...source, notes }, arrangement, rows: [] });
    });
  }
  const form = richerForm(parts.flatMap(({ source }) => source.forms ?? []));
  return form ? decodeAll(files, { ...context, form }) : parts;
}

function commonDimensions(parts: readonly Part[]): readonly number[] {
  const model = parts.find(({ arrangement }) => arrangement.dimensions.length > 1) ?? parts[0];
  const { dimensions } = model.arrangement;
  for (const { name, arrangement } of parts) {
    if (fitTogether(arrangement.dimensions, dimensions)) continue;
    throw new InputError(
      `${name}: its patterns have ${arrangement.dimensions.join("×")} entries, but those of ` +
        `${model.name} have ${dimensions.join("×")}. ` +
        (dimensions.length > 1 ? resizeAdvice(dimensions) : "Give them all one size."),
    );
  }
  return dimensions;
}

function checkColumnOrder(parts: readonly Part[]): void {
  const tables = parts.flatMap(({ name, source, arrangement }) =>
    source.columnLabels && !arrangement.transposed ? [{ name, header: source.columnLabels }] : [],
  );
  const names = new Set(tables[0]?.header);
  for (const { name, header } of tables) {
    if (header.every((column, j) => column === tables[0].header[j])) continue;
    if (!header.every((column) => names.has(column))) continue;
    throw new InputError(
      `${name}: it has the columns of ${tables[0].name} in another order. ` +
        "List their names with --columns, one by one, to read both in the same order.",
    );
  }
}

function checkNotPictures(parts: readonly Part[], { onePerFile, transpose }: ReadContext): void {
  const isSquareTable = ({ arrangement: { count, dimensions } }: Part): boolean =>
    count > 2 && dimensions.length === 1 && dimensions[0] === count;
  if (parts.length > 1 && (onePerFile ?? transpose) === undefined && parts.every(isSquareTable)) {
    throw new InputError(
      `${parts[0].name} and the other files are square tables, so each may be one picture. ` +
        "Add --one-per-file if so, or --no-one-per-file if each row is a pattern.",
    );
  }
}

function labelOf({ name, arrangement }: Part, index: number): string {
  if (arrangement.labels) return arrangement.labels[index];
  const stem = name.replace(/^.*[/\\]/s, "").replace(/(?<=.)\.[^.]*(\.gz)?$/, "");
  return arrangement.count === 1 ? stem : `${stem}:${index}`;
}
