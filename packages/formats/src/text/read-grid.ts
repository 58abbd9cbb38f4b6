import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/gathering/source.js";
import { readTable } from "./table/read-table.js";
import type { TableRecord } from "./table/records.js";

/** A cell of a spreadsheet. Null is empty. */
export type GridCell = string | number | boolean | null;

/**
 * Rows of cells, such as a sheet's from its first row and column, laid out as any table is.
 * @param rows - They are passed over more than once.
 */
export function readGrid(rows: Iterable<readonly GridCell[]>, context: ReadContext): Source {
  function* records(): Generator<TableRecord> {
    let line = 0;
    for (const row of rows) yield { text: Array.from(row, spell).join("\t"), line: ++line };
  }
  return readTable(records, { ...context, delimiter: "tab" });
}

function spell(cell: GridCell | undefined): string {
  const text = String(cell ?? "");
  return typeof cell === "string" && /["\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
