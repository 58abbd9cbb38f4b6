import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/source.js";
import { readTable } from "./read-table.js";

/** A cell of a spreadsheet. Null is empty. */
export type GridCell = string | number | boolean | null;

/** Rows of cells, such as a sheet's from its first row and column, laid out as any table is. */
export async function readGrid(
  rows: readonly (readonly GridCell[])[],
  context: ReadContext,
): Promise<Source> {
  const spell = (cell: GridCell): string => `"${String(cell ?? "").replaceAll('"', '""')}"`;
  return readTable(rows.map((row) => row.map(spell).join("\t")).join("\n"), context);
}
