import { InputError } from "@spikehedron/linalg";
import { counted } from "../wording.js";
import type { Columns } from "./find-columns.js";
import type { TableRecord } from "./records.js";
import { splitTyped } from "./typed-rows.js";

/** Takes the entries of a pattern from each row, and refuses a row that is unlike the first. */
export function rowSplitter(
  first: TableRecord,
  { values, skipped, label }: Columns,
  typed: boolean,
): (record: TableRecord) => string[] {
  const used = [values[0], values[values.length - 1], ...skipped, label ?? values[0]].sort(
    (a, b) => a - b,
  );
  const [start, end] = [used[0], used[used.length - 1] + 1];
  const split = (cells: readonly string[]): string[] => {
    const entries = values.map((j) => cells[j]);
    return typed ? splitTyped(entries) : entries;
  };
  const width = split(first.cells).length;
  const ragged = (line: number, found: number, expected: number): InputError =>
    new InputError(
      `line ${line} has ${counted(found, "entry", "entries")}, but line ${first.line} has ${expected}. ` +
        "Every row must have the same length.",
    );

  return ({ cells, line }) => {
    const spills = cells.slice(0, start).some(Boolean) || cells.slice(end).some(Boolean);
    if (cells.length < end || spills) throw ragged(line, filledLength(cells), end - start);
    const entries = split(cells);
    if (entries.length !== width) throw ragged(line, entries.length, width);
    return entries;
  };
}

function filledLength(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1 - cells.findIndex(Boolean);
}
