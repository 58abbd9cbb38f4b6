import { InputError } from "@spikehedron/linalg";
import { checkLimit, limits } from "../limits.js";
import { isBinary, type ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/source.js";
import { counted, listed, quoted } from "../wording.js";
import { isTruth, parseCell } from "./cells.js";
import { countOf } from "./count-of.js";
import { findColumns } from "./find-columns.js";
import { findHeader } from "./find-header.js";
import { splitRecords, type TableRecord } from "./records.js";
import { rowSplitter } from "./row-splitter.js";
import { isTyped } from "./typed-rows.js";

/** The layout is judged from this many rows. Every later row must fit it. */
const SAMPLE_ROWS = 100;

/** CSV, TSV or plain text. */
export async function readTable(text: string, context: ReadContext): Promise<Source> {
  const records = await splitRecords(text);
  const sample: TableRecord[] = [];
  let cellCount = 0;
  records.forEach((record) => {
    checkLimit(record.cells.length, limits.columns, "columns");
    cellCount += record.cells.length;
    return sample.push(record) < SAMPLE_ROWS && cellCount < 2 * limits.columns;
  });
  if (sample.length === 0) throw new InputError("it is empty. Write one pattern a row.");
  const { start, header } = findHeader(sample, context);
  const first = sample[start];
  const rows = sample.slice(start).map(({ cells }) => cells);
  const columns = findColumns(rows, header?.cells, context);
  const typed = isTyped(
    columns.values.map((j) => rows.map((cells) => cells[j] ?? "")),
    context.symbols,
  );
  const entriesOf = rowSplitter(first, columns, typed);
  const width = entriesOf(first).length;

  // Every value takes a character or a delimiter, so the text bounds their number.
  const capacity = Math.min(width * (countOf("\n", text) + 1), text.length + 1);
  checkLimit(capacity, limits.values, "values");
  const data = new Float64Array(capacity);
  const [labels, lines]: [string[], number[]] = [[], []];
  const known = new Map<string, number>();
  records.forEach(({ cells, line }) => {
    if (line < first.line) return true;
    const entries = entriesOf({ cells, line });
    for (let j = 0; j < width; j++) {
      let value = known.get(entries[j]);
      if (value === undefined) {
        value = parseCell(entries[j]);
        if (value === undefined || (typed && isBinary(context.symbols) && value > 1)) {
          throw notANumber(entries[j], line, typed ? j : columns.values[j], typed);
        }
        if (known.size < 1024) known.set(entries[j], value);
      }
      data[lines.length * width + j] = value;
    }
    if (columns.label !== undefined) labels.push(cells[columns.label] ?? "");
    checkLimit(lines.push(line), limits.patterns, "rows or more");
    return true;
  });

  const spellings = [...known].filter(([, value]) => !Number.isNaN(value)).map(([cell]) => cell);
  const skippedLines = start - (header ? 1 : 0) + records.comments;
  return {
    format: "text",
    array: {
      shape: [lines.length, width],
      dtype:
        spellings.length > 0 && spellings.every(isTruth) ? "bool" : typed ? "uint8" : "float64",
      data: data.subarray(0, lines.length * width),
    },
    scale: typed ? "bits" : undefined,
    labels: columns.label === undefined ? undefined : labels,
    columnLabels: header && !typed ? columns.values.map((j) => header.cells[j] ?? "") : undefined,
    lines,
    notes: [
      header ? `line ${header.line} is a header` : "",
      skippedLines > 0 ? `${counted(skippedLines, "line")} of titles or comments skipped` : "",
      columns.label === undefined ? "" : `column ${columns.label + 1} is labels`,
      columns.skipped.length > 0
        ? `column ${listed(columns.skipped.map((j) => j + 1))} skipped`
        : "",
      spellings.some((cell) => cell.includes(",")) ? "commas are decimal points" : "",
    ].filter(Boolean),
  };
}

function notANumber(cell: string, line: number, column: number, typed: boolean): InputError {
  const place = `line ${line}, ${typed ? "character" : "column"} ${column + 1} is ${quoted(cell)}`;
  return new InputError(
    typed
      ? `${place}, which is not an entry of a typed row. Correct it.`
      : `${place}, which is not a number. Correct it, or name a column of labels with --label-column.`,
  );
}
