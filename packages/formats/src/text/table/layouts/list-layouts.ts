import { InputError } from "@spikehedron/linalg";
import type { ReadContext } from "../../../patterns/read-context.js";
import { isCounting, isText, isValue } from "../../cells.js";
import { CellSplitter } from "../cell-splitter.js";
import { chooseDelimiter } from "./choose-delimiter.js";
import type { Heading, Layout, Row } from "./layout.js";
import { listHeadings } from "./list-headings.js";
import { listRoles } from "./list-roles.js";
import { startsWithHash, type TableRecord } from "../records.js";
import type { Sample } from "./take-sample.js";
import { isTyped } from "../typed-rows.js";

/** Every layout that the sample and the flags allow, the likeliest first. Most files have one. */
export function listLayouts(sample: Sample, context: ReadContext): Layout[] {
  const comments = context.comments ?? (areLabelsHashes(sample.records) ? false : undefined);
  const records = sample.records.filter(({ text }) => comments === false || !startsWithHash(text));
  if (records.length === 0) {
    const row =
      context.length === undefined ? "pattern per row" : "cue per row, with ? for an unknown entry";
    throw new InputError(`it is empty. Write one ${row}.`);
  }
  const delimiter = chooseDelimiter(records, context.delimiter);
  const splitter = new CellSplitter(delimiter);
  const rows = records.map((record) => ({ ...record, cells: splitter.split(record).cells() }));

  return listHeadings(rows, sample.headEnd, context).flatMap((found) => {
    const data = rows.slice(-found.rows.length);
    // Between spaces, a label of several words gives its row more cells than the others have.
    const width = Math.min(...data.map(({ cells }) => cells.length));
    const joined = data.map((row) =>
      row.cells.length > width
        ? { ...row, cells: splitter.split(row).joinWords(width).cells() }
        : row,
    );
    const header = found.header ?? commentHeader(sample, joined[0], splitter, context);
    const heading: Heading = { ...found, header, rows: joined };
    return listRoles(heading, context).flatMap((roles) => {
      const typed = isTyped(joined, roles.values, context.symbols);
      const layout = { delimiter, heading, roles, typed, comments, keepsEmptyRows: false };
      const isPartOfCue =
        context.length !== undefined && !typed && roles.values.length !== context.length;
      return isPartOfCue ? [layout, { ...layout, keepsEmptyRows: true }] : [layout];
    });
  });
}

// Labels such as #1 or #ff0000 on every row would leave no data if they were comments.
function areLabelsHashes(records: readonly TableRecord[]): boolean {
  const last = records.at(-1)?.text ?? "";
  if (!/^#[^\s#]/.test(last) || !isValue(last.split(/[\s,;|]/).at(-1) ?? "")) return false;
  const isHeader = (text: string): boolean => {
    const cells = text.split(/[\s,;|"]+/).filter(Boolean);
    return cells.every(isText) || (cells.length > 3 && isCounting(cells.slice(1)));
  };
  return records.every(({ text }, i) => startsWithHash(text) || (i === 0 && isHeader(text)));
}

// numpy writes its header as a comment, and not always with the delimiter of the data.
function commentHeader(
  { records }: Sample,
  first: Row,
  splitter: CellSplitter,
  context: ReadContext,
): Row | undefined {
  const comment = records.find(({ line }) => line === first.line - 1);
  if (!comment || !startsWithHash(comment.text) || context.header === false) return undefined;
  const text = comment.text.replace(/^\s*#\s*|"/g, "");
  const cells = [splitter.split({ ...comment, text }).cells(), text.split(/[\s,;|]+/)].find(
    (names) => names.length === first.cells.length && names.every(isText),
  );
  return cells && cells.length > 1 ? { ...comment, cells } : undefined;
}
