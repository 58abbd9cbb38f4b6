import { InputError } from "@spikehedron/linalg";
import { isBinary, type Symbols } from "../../patterns/read-context.js";
import { counted, quoted } from "../../wording.js";
import { CellSplitter } from "./cell-splitter.js";
import type { Layout } from "./layouts/layout.js";
import { NumberReader } from "./number-reader.js";
import type { TableRecord } from "./records.js";
import { typedEntry } from "./typed-rows.js";

/** Takes the entries of a pattern from each record, and refuses one that the layout does not fit. */
export class RowReader {
  /** The entries of the record that was read last. */
  readonly entries: Float64Array;
  readonly numbers = new NumberReader();
  readonly splitter: CellSplitter;
  /** The cells of the first row, and the span of those that are not empty columns. */
  readonly width: number;
  private readonly used: { readonly start: number; readonly end: number };
  private readonly layout: Layout;
  private readonly highestDigit: number;

  constructor(layout: Layout, symbols: Symbols) {
    const { cells } = layout.heading.rows[0];
    const { values, empty } = layout.roles;
    const isEmpty = new Set(empty);
    const isUsed = (_: string, j: number): boolean => !isEmpty.has(j);
    this.layout = layout;
    this.width = cells.length;
    this.used = { start: cells.findIndex(isUsed), end: cells.findLastIndex(isUsed) + 1 };
    this.splitter = new CellSplitter(layout.delimiter);
    this.highestDigit = isBinary(symbols) ? 1 : 9;
    this.entries = new Float64Array(
      layout.typed ? joinTyped(values.map((j) => cells[j])).length : values.length,
    );
  }

  /** Fills `entries` from a record. */
  read(record: TableRecord): void {
    const { splitter, used, width } = this;
    const { count } = splitter.split(record).joinWords(width);
    let fits = count >= used.end && this.layout.roles.empty.every((j) => !splitter.cell(j));
    for (let j = width; j < count && fits; j++) fits = !splitter.cell(j);
    if (!fits) {
      const cells = splitter.cells();
      const found = cells.findLastIndex(Boolean) + 1 - cells.findIndex(Boolean);
      throw this.ragged(record.line, found, used.end - used.start);
    }
    if (this.layout.typed) this.readTyped(record.line);
    else this.readCells(record.line);
  }

  /** Whether a record can be read. */
  fits(record: TableRecord): boolean {
    try {
      this.read(record);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  private readCells(line: number): void {
    const { entries, numbers, splitter } = this;
    const { values } = this.layout.roles;
    for (let i = 0; i < values.length; i++) {
      const j = values[i];
      const value = numbers.read(splitter, j);
      if (value === undefined) {
        throw new InputError(
          `line ${line}, column ${j + 1} is ${quoted(splitter.cell(j))}, which is not a number. ` +
            (i === 0 || i === values.length - 1
              ? `Correct it, or add --label-column ${j + 1} if that column holds labels.`
              : "Correct it, or choose the columns of entries with --columns."),
        );
      }
      entries[i] = value;
    }
  }

  private readTyped(line: number): void {
    const { entries } = this;
    const text = joinTyped(this.layout.roles.values.map((j) => this.splitter.cell(j)));
    if (text.length !== entries.length) throw this.ragged(line, text.length, entries.length);
    for (let i = 0; i < text.length; i++) {
      const value = typedEntry(text[i]);
      if (value === undefined || value > this.highestDigit) {
        throw new InputError(
          `line ${line}, character ${i + 1} is ${quoted(text[i])}, which is not an entry of a typed row. Correct it.`,
        );
      }
      entries[i] = value;
    }
  }

  private ragged(line: number, found: number, expected: number): InputError {
    const first = this.layout.heading.rows[0].line;
    return new InputError(
      `line ${line} has ${counted(found, "entry", "entries")}, but line ${first} has ${expected}. ` +
        "Every row must have the same length. If the first lines are no patterns, give --skip-lines.",
    );
  }
}

// A spreadsheet keeps the leading zeros of a cell that starts with an apostrophe.
function joinTyped(cells: readonly string[]): string {
  return cells.join("").replace(/^'/, "");
}
