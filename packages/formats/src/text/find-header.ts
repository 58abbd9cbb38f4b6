import { InputError } from "@spikehedron/linalg";
import type { ReadContext } from "../patterns/read-context.js";
import { isBinary } from "../patterns/read-context.js";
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
  const filled = ({ cells }: TableRecord): string[] => cells.filter(Boolean);
  const usualCount = filled(records[records.length - 1]).length;
  let start = records.findIndex((record) => {
    const cells = filled(record);
    const words = cells.filter(isText).length;
    return (
      cells.length > 2 * words ||
      (cells.length > words && cells.length === usualCount && hasSameWords(record, records))
    );
  });
  if (start < 0) {
    const [{ line, cells }] = records;
    throw new InputError(
      `it holds no rows of numbers: line ${line} is ${quoted(cells.join(" "))}. Write one pattern a row.`,
    );
  }
  if (context.header === false && start > 0) start = 0;
  else if (start + 1 < records.length && isNumberedHeader(records, start, context)) start++;
  const width = records[start].cells.length;
  // R leaves out the header of its column of row names.
  const header = records
    .slice(0, start)
    .find(
      (record) =>
        filled(record).length >= Math.max(width - 2, 1) &&
        width - record.cells.length <= 1 &&
        record.cells.length <= width + 1,
    );
  if (!header || header.cells.length >= width) return { start, header };
  return { start, header: { ...header, cells: ["", ...header.cells] } };
}

// A row that is mostly labels is data only if the last row has its words in the same columns.
function hasSameWords({ cells }: TableRecord, records: readonly TableRecord[]): boolean {
  const last = records[records.length - 1].cells;
  return cells.every((cell, j) => !isText(cell) || isText(last[j] ?? ""));
}

// pandas names its columns 0, 1, 2, …
function isNumberedHeader(
  records: readonly TableRecord[],
  start: number,
  context: ReadContext,
): boolean {
  const { cells, line } = records[start];
  const names = cells.filter((cell) => cell && !isText(cell));
  const isNumbered = names.length >= 3 && isCounting(names);
  if (context.header !== undefined) return context.header && (start === 0 || isNumbered);
  if (!isNumbered) return false;
  const { symbols } = context;
  const last = Number(names[names.length - 1]);
  if (isBinary(symbols) || cells[0] === "" || (symbols && !symbols.includes(last))) return true;
  if (start > 0) return false;
  throw new InputError(
    `line ${line} counts up, so it may be a header or a pattern. Add --header or --no-header.`,
  );
}
