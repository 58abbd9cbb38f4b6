import { InputError } from "@spikehedron/linalg";
import { isBinary, type ReadContext } from "../patterns/read-context.js";
import { quoted } from "../wording.js";
import { isCounting, isText } from "./cells.js";
import type { TableRecord } from "./records.js";

/** Where the data of a table starts. */
export interface Heading {
  /** The index of the first record that is data. */
  readonly start: number;
  /** The header, with one cell for each column. */
  readonly header?: TableRecord;
}

/** Tells the title and the header from the data, given the first records. */
export function findHeader(records: readonly TableRecord[], context: ReadContext): Heading {
  const last = records[records.length - 1].cells;
  let start = records.findIndex(({ cells }) => isData(cells, last));
  if (start < 0) {
    const [{ line, cells }] = records;
    throw new InputError(
      `it holds no rows of numbers: line ${line} is ${quoted(cells.join(" "))}. Write one pattern a row.`,
    );
  }
  if (context.header === false) return { start: 0 };
  if (start + 1 < records.length && isHeaderOfNumbers(records[start], start === 0, context))
    start++;

  const width = records[start].cells.length;
  const header = records
    .slice(0, start)
    .find(({ cells }) => Math.abs(cells.length - width) <= 1 && filled(cells).length >= width - 2);
  if (!header || header.cells.length >= width) return { start, header };
  // R leaves out the header of its column of row names.
  const hasRowNames = records.slice(start).every(({ cells }) => cells[width - 1]) && width > 2;
  return { start, header: hasRowNames ? { ...header, cells: ["", ...header.cells] } : header };
}

function filled(cells: readonly string[]): string[] {
  return cells.filter(Boolean);
}

// A row with faulty cells must count as data, so that it is reported and not skipped as a title.
function isData(cells: readonly string[], last: readonly string[]): boolean {
  const words = cells.filter(isText).length;
  const numbers = filled(cells).length - words;
  if (numbers > words) return true;
  if (numbers === 0 || filled(cells).length !== filled(last).length) return false;
  return numbers > 1 || cells.every((cell, j) => !isText(cell) || isText(last[j] ?? ""));
}

// pandas names its columns 0, 1, 2, …
function isHeaderOfNumbers(
  { cells, line }: TableRecord,
  isFirst: boolean,
  { header, symbols }: ReadContext,
): boolean {
  const names = filled(cells).filter((cell) => !isText(cell));
  const isNumbered = names.length >= 3 && isCounting(names);
  if (header) return isFirst || isNumbered;
  if (!isNumbered) return false;
  const isPattern = symbols === null || names.every((name) => symbols.includes(Number(name)));
  if (isBinary(symbols) || cells[0] === "" || !isPattern) return true;
  if (!isFirst) return false;
  throw new InputError(
    `line ${line} counts up, so it may be a header or a pattern. Add --header or --no-header.`,
  );
}
