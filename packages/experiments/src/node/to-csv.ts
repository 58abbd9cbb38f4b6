import Papa from "papaparse";

const STYLE = { newline: "\n", escapeFormulae: true };
const CHUNK = 1000;

/** A table with a header. The columns are those of the first row, unless they are named. */
export function toCsv(rows: readonly object[], columns = Object.keys(rows[0] ?? {})): string {
  const body = rows.length > 0 ? csvLines(rows, columns) : "";
  return `${Papa.unparse([columns], STYLE)}\n${body}`;
}

/** One line for each row, with no header. Null leaves its cell empty. */
export function csvLines(rows: readonly object[], columns: string[]): string {
  return `${Papa.unparse([...rows], { ...STYLE, columns, header: false })}\n`;
}

/** The bytes of a table. Its rows are made a few at a time, so a long one takes little memory. */
export function csvBytes<Item extends object>(
  items: readonly Item[],
  columns: string[],
  rowOf: (item: Item) => object = (item) => item,
): Uint8Array {
  const chunks = [Buffer.from(toCsv([], columns))];
  for (let start = 0; start < items.length; start += CHUNK) {
    chunks.push(Buffer.from(csvLines(items.slice(start, start + CHUNK).map(rowOf), columns)));
  }
  return Buffer.concat(chunks);
}
