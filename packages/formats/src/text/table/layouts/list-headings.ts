import { InputError } from "@spikehedron/linalg";
import { isBinary, type ReadContext } from "../../../patterns/read-context.js";
import { quoted } from "../../../wording.js";
import { isCounting, isText, isValue, parseCell } from "../../cells.js";
import { columnOf, countsUp, type Heading, type Row } from "./layout.js";

/** Tells titles and the header from the data. If a row of numbers may be either, both are listed. */
export function listHeadings(
  rows: readonly Row[],
  headEnd: number,
  context: ReadContext,
): Heading[] {
  const start = findData(rows, headEnd, context);
  if (context.header === false) return [{ titles: [], rows }];
  const above = rows.slice(0, start);
  const asData = headingOf(above, rows.slice(start));
  if (start + 1 === rows.length) return [asData];

  const asHeader = headingOf(rows.slice(0, start + 1), rows.slice(start + 1), rows[start]);
  if (context.header && start === 0) return [asHeader];
  const verdict = judgeNumbers(rows[start].cells, asHeader.rows, context);
  if (verdict === "header") return [asHeader];
  if (verdict === "data" || asData.header) return [asData];
  if (context.header) return [asHeader];
  const { line } = rows[start];
  const cause = `line ${line} is unlike the rows below it, so it may be a header or a pattern`;
  const skip = start > 0 ? `--skip-lines ${line - 1} ` : "";
  return [
    { ...asHeader, doubt: { cause, flags: "--header" } },
    { ...asData, doubt: { cause, flags: `${skip}--no-header` } },
  ];
}

/** The first row that could be a pattern. A faulty one counts, so that it is reported. */
function findData(rows: readonly Row[], headEnd: number, context: ReadContext): number {
  const runs = rows.map(({ cells }) => longestRun(cells));
  const longest = Math.max(...runs);
  // A label that looks like a number lengthens its row's run, so the typical row is a model too.
  const typical = runs
    .filter(Boolean)
    .sort((a, b) => b - a)
    .find((_, i, all) => i === (all.length - 1) >> 1);
  const models = [longest, typical ?? longest].map((run) => rows[runs.lastIndexOf(run)].cells);
  const start = rows.findIndex(
    ({ cells }, i) =>
      runs[i] >= Math.max(2, longest - 1) ||
      models.some((model) => resembles(cells, model, context)),
  );
  if (start >= 0 && rows[start].line <= headEnd) return start;
  const [{ line, cells }] = rows;
  throw new InputError(
    `it ${start < 0 ? "holds" : "starts with"} no rows of numbers: line ${line} is ${quoted(cells.join(" "))}. ` +
      (start < 0 ? "Write one pattern per row." : "Pass over a long preface with --skip-lines."),
  );
}

/** The most entries that stand side by side. */
function longestRun(cells: readonly string[]): number {
  let [longest, run] = [0, 0];
  for (const cell of cells) {
    if (isText(cell)) run = 0;
    else if (cell) run += /^([01?]{4,}|[+\-?]{4,})$/.test(cell) ? cell.length : 1;
    longest = Math.max(longest, run);
  }
  return longest;
}

function resembles(
  cells: readonly string[],
  model: readonly string[],
  context: ReadContext,
): boolean {
  const filled = cells.filter(Boolean);
  const words = filled.filter(isText).length;
  if (2 * words < filled.length) return true;
  if (words === filled.length) return false;
  const isAsFull = filled.length === model.filter(Boolean).length;
  if (isAsFull && filled.filter(isValue).length > 1) return true;
  // Only a cue may have empty cells in place of values.
  const mayHaveGaps = context.length !== undefined && cells.length === model.length;
  return (
    (isAsFull || mayHaveGaps) && cells.every((cell, j) => !isText(cell) || isText(model[j] ?? ""))
  );
}

function headingOf(above: readonly Row[], rows: readonly Row[], known?: Row): Heading {
  const width = rows[0].cells.length;
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const misfit = (row: Row): number =>
    Math.abs(row.cells.length - width) +
    Math.max(0, filled(rows[0]) - filled(row) - 1) +
    Math.max(0, filled(row) - filled(rows[0]));
  const fitting = above.filter(
    (row) => Math.abs(row.cells.length - width) <= 1 && filled(row) >= width - 2,
  );
  const header = known ?? fitting.sort((a, b) => misfit(a) - misfit(b)).at(0);
  const titles = above.filter((row) => row !== header).map(({ line }) => line);
  if (header?.cells.length !== width - 1 || !hasRowNames(rows)) return { header, titles, rows };
  return { header: { ...header, cells: ["", ...header.cells] }, titles, rows };
}

// R and pandas leave out the header of their column of row names.
function hasRowNames(rows: readonly Row[]): boolean {
  const width = rows[0].cells.length;
  const names = columnOf(rows, 0);
  const areNames = countsUp(rows, 0) || names.some((name) => !/^(-?1|0)$/.test(name));
  const areDistinct = new Set(names).size === names.length;
  return width > 2 && areNames && areDistinct && columnOf(rows, width - 1).every(Boolean);
}

/** Whether a row of numbers names the columns, as pandas' 0, 1, 2 or a list of times does. */
function judgeNumbers(
  cells: readonly string[],
  below: readonly Row[],
  { symbols, length }: ReadContext,
): "header" | "data" | "either" {
  const names = cells.filter((cell) => cell && !isText(cell));
  const numbers = names.map((name) => parseCell(name) ?? NaN);
  if (isCounting(names) && names.length >= 3) {
    const isPattern = symbols === null || numbers.every((number) => symbols.includes(number));
    return isBinary(symbols) || cells[0] === "" || !isPattern ? "header" : "either";
  }
  if (isCounting(names) && names[0] === "0" && cells.length !== length) {
    const index = columnOf(below, 0);
    // In a cue, an empty first cell may as well be an unknown entry.
    const isIndex =
      length === undefined ? index.every(Boolean) : countsUp(below, 0) || index.every(isText);
    const isOverIndex = cells[0] === "" && cells[1] !== "" && isIndex;
    const isNamed = (j: number): boolean => /^(label|name|index)$/i.test(cells[j]);
    if (isOverIndex || cells.some((_, j) => isNamed(j))) return "header";
  }
  if (!isBinary(symbols) || names.length < 3 || new Set(numbers).size < names.length) return "data";

  // Numbers that all differ, above rows of nothing but two levels or of fractions.
  const values = below.flatMap((row) =>
    row.cells.slice(0, 256).flatMap((cell, j) => {
      const value = cells[j] && !isText(cells[j]) ? parseCell(cell) : undefined;
      return value === undefined || Number.isNaN(value) ? [] : [value];
    }),
  );
  const isSmall = (value: number): boolean => Math.abs(value) <= 1;
  const large = numbers.filter((number) => !isSmall(number)).length;
  if (values.every(isSmall) && numbers.every(Number.isInteger) && large > 1) {
    const isRising = numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
    return isRising ? "header" : new Set(values).size > 1 ? "either" : "data";
  }
  const step = numbers[1] - numbers[0];
  const isEven = numbers.every(
    (number, i) => Math.abs(numbers[0] + i * step - number) < step / 100,
  );
  return isEven && below.length > 1 && new Set(values).size === 2 ? "either" : "data";
}
