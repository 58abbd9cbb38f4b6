import type { FileLayout, PatternSet } from "@spikehedron/formats";
import type { Matrix } from "@spikehedron/linalg";
import { counted, fields, named, rounded } from "../../terminal/wording.js";

/** The most files and rows that are shown. JSON has them all. */
const [MOST_FILES, MOST_ROWS] = [5, 20];

/** Patterns or cues, as they were read. */
export interface Reading extends Omit<PatternSet, "patterns"> {
  readonly kind: "patterns" | "cues";
  readonly rows: Matrix;
}

/** The layout of each file, and then the first rows, as far as they fit in `width` characters. */
export function textOf(reading: Reading, width: number): string {
  const { files = [], rows, labels, convention } = reading;
  const lines = new Map(
    files.flatMap((file) => file.rows.slice(0, MOST_ROWS).map((row, i) => [row, file.lines?.[i]])),
  );
  const names = Array.from({ length: Math.min(rows.rows, MOST_ROWS) }, (_, i) => {
    const line = lines.get(i);
    return shortened(named(i, labels), 28) + (line === undefined ? "" : `, line ${line}`);
  });
  const nameWidth = Math.max(...names.map((name) => name.length)) + 2;
  const room = Math.max(16, width - nameWidth);
  const shown = names.map((name, i) => {
    const entries = Array.from(rows.row(i).subarray(0, room + 1), (value) => {
      if (Number.isNaN(value)) return "?";
      return convention.levels ? String(Number(value > 0)) : rounded(value);
    });
    return name.padEnd(nameWidth) + shortened(entries.join(convention.levels ? "" : " "), room);
  });
  return [
    ...files.slice(0, MOST_FILES).map(describe),
    ...more(files.length - MOST_FILES, "file"),
    [...shown, ...more(rows.rows - MOST_ROWS, "row")].join("\n"),
  ].join("\n\n");
}

/** One line of JSON, a row at a time, so that a large result is never one string. */
export function* jsonOf({ kind, rows, convention, ...rest }: Reading): Generator<string> {
  yield `${JSON.stringify({ ...rest, ...convention }).slice(0, -1)},"${kind}":[`;
  for (let i = 0; i < rows.rows; i++)
    yield (i > 0 ? "," : "") + JSON.stringify(Array.from(rows.row(i)));
  yield "]}\n";
}

function describe({ name, format, rows, table, notes, reading }: FileLayout): string {
  const hasDelimiter =
    format === "text" && table && (table.columns.length > 1 || table.labelColumn);
  return fields({
    file: name,
    format: hasDelimiter ? `text, ${table.delimiter}-separated` : format,
    rows: rows.length,
    layout: notes.length > 0 ? notes.join(`\n${" ".repeat("format  ".length)}`) : null,
    values: reading,
  });
}

function more(count: number, noun: string): string[] {
  return count > 0 ? [`… and ${counted(count, `more ${noun}`)}, which --json shows.`] : [];
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
