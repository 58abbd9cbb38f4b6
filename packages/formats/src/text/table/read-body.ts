import { InputError } from "@spikehedron/linalg";
import type { NumberArray } from "../../arrays/nd-array.js";
import { checkLimit, limits } from "../../limits.js";
import type { ReadContext } from "../../patterns/read-context.js";
import { NumberList } from "../number-list.js";
import type { Layout } from "./layouts/layout.js";
import { isBlank, isMarkup, startsWithHash, type Records, type TableRecord } from "./records.js";
import { RowReader } from "./row-reader.js";
import type { Sample } from "./layouts/take-sample.js";

/** A whole table under one layout. Every line is in the heading, in `lines` or in `skipped`. */
export interface Body {
  readonly layout: Layout;
  readonly array: NumberArray;
  readonly labels?: readonly string[];
  /** The line of each row. */
  readonly lines: readonly number[];
  /** The comments, those that would also fit as rows, and the blank lines. */
  readonly skipped: Readonly<Record<"comments" | "doubtful" | "blank", readonly number[]>>;
  /** The rows that start with `#`, and those that end in a comment. */
  readonly hashes: { readonly leading: readonly number[]; readonly trailing: readonly number[] };
  readonly hasDecimalCommas: boolean;
}

/**
 * Reads every line of a table.
 * @throws `InputError` at the first line that the layout does not explain.
 */
export function readBody(
  records: Records,
  { size }: Sample,
  layout: Layout,
  context: ReadContext,
): Body {
  const { heading, roles, typed } = layout;
  const reader = new RowReader(layout, context.symbols);
  const width = reader.entries.length;
  // Every value takes a character or a delimiter, so the text bounds their number.
  const numbers = new NumberList(Math.min(width * size.rows, size.characters));
  const above = new Set([...heading.titles, heading.header?.line ?? 0]);
  const headingEnd = Math.max(...above);
  const [lines, comments, blank, leading, trailing, doubtful]: number[][] = [
    [],
    [],
    [],
    [],
    [],
    [],
  ];
  const labels: string[] = [];

  // A reader of its own, so that a trial leaves no trace in how the numbers were spelled.
  const trial = new RowReader(layout, context.symbols);
  const isLabeledRow = (record: TableRecord): boolean =>
    !layout.comments && roles.label === 0 && record.line > headingEnd && trial.fits(record);
  const isUnknownRow = (record: TableRecord): boolean =>
    layout.keepsEmptyRows &&
    record.line > headingEnd &&
    reader.splitter.split(record).count === reader.width;

  let lastFilled = 0;
  for (const record of records()) {
    const { text, line } = record;
    if (text) lastFilled = line;
    if (heading.titles.includes(line) && trial.fits(record) && !trial.entries.every(Number.isNaN)) {
      throw new InputError(
        `line ${line} looks like a title, but fits as a row. Add --no-header to read it, or --skip-lines ${line} to skip it.`,
      );
    }
    if (above.has(line)) continue;
    if (isMarkup(text)) comments.push(line);
    else if (isBlank(text) && !isUnknownRow(record)) blank.push(line);
    else if (layout.comments !== false && startsWithHash(text) && !isLabeledRow(record))
      comments.push(line);
    else if (layout.comments !== false && /^\s*#\s/.test(text)) doubtful.push(line);
    else {
      reader.read(record);
      numbers.append(reader.entries);
      if (roles.label !== undefined) labels.push(reader.splitter.cell(roles.label));
      if (context.comments === undefined && startsWithHash(text)) leading.push(line);
      if (record.hadComment) trailing.push(line);
      checkLimit(lines.push(line), limits.patterns, "rows or more");
    }
  }
  // Where # starts plain comments, it also starts rows that were put aside.
  if (doubtful.length > 0 && comments.length === 0) {
    throw new InputError(
      `line ${doubtful[0]} starts with #, but fits as a row. With --comments it is skipped, which ` +
        `leaves ${lines.length}. With --no-comments the # is part of its label, which makes ${lines.length + doubtful.length}.`,
      { code: "ambiguous" },
    );
  }
  return {
    layout,
    array: {
      shape: [lines.length, width],
      dtype: typed ? "uint8" : reader.numbers.isBoolean ? "bool" : "float64",
      data: numbers.values(),
    },
    labels: roles.label === undefined ? undefined : labels,
    lines,
    skipped: {
      comments,
      doubtful,
      blank: blank.filter((line) => line <= lastFilled),
    },
    hashes: { leading, trailing },
    hasDecimalCommas: reader.numbers.sawComma,
  };
}
