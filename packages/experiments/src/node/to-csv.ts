import Papa from "papaparse";

const STYLE = { newline: "\n", escapeFormulae: true };

/** A table with a header. The columns are those of the first row, unless they are named. */
export function toCsv(rows: readonly object[], columns = Object.keys(rows[0] ?? {})): string {
  const body = rows.length > 0 ? csvLines(rows, columns) : "";
  return `${Papa.unparse([columns], STYLE)}\n${body}`;
}

/** One line for each row, with no header. Null leaves its cell empty. */
export function csvLines(rows: readonly object[], columns: string[]): string {
  return `${Papa.unparse([...rows], { ...STYLE, columns, header: false })}\n`;
}
