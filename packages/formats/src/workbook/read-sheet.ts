import { InputError } from "@spikehedron/linalg";
import type { ZippedFile } from "../bytes/read-zip.js";
import { checkLimit, limits } from "../limits.js";
import type { GridCell } from "../text/read-grid.js";
import { damaged } from "../wording.js";
import type { DateSpeller } from "./dates.js";
import { scanXml } from "./scan-xml.js";

/** The rows and columns that a sheet can have. */
const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];

/** The strings that cells refer to by number. */
export function readSharedStrings(file: ZippedFile | undefined): string[] {
  const strings: string[] = [];
  const text = new RichText();
  scanXml(file, {
    close(tag, content) {
      text.add(tag, content);
      if (tag === "si") checkLimit(strings.push(text.take()), limits.patterns, "strings or more");
    },
  });
  return strings;
}

/** A sheet's cells from A1. A formula gives the result that was saved with it, and is never run. */
export function readSheet(
  file: ZippedFile,
  strings: readonly string[],
  spellDate: DateSpeller,
): { rows: GridCell[][]; notes: string[] } {
  const rows: GridCell[][] = [];
  const inline = new RichText();
  let [row, column, width, formulas] = [0, 0, 0, 0];
  let cell: { type?: string; style?: string; value?: string; isFormula?: boolean } = {};

  const valueOf = ({ type, style, value, isFormula }: typeof cell): GridCell => {
    // A program that does not calculate writes no result, or an empty one.
    if (isFormula && (value === undefined || (value === "" && type !== "str"))) {
      throw new InputError(
        `row ${row}, column ${column} is a formula with no saved result, and formulas are never ` +
          "evaluated. Open the workbook in a spreadsheet program and save it, or write the values.",
      );
    }
    if (value === undefined || value === "") return null;
    if (type === "b") return value === "1" || value === "true";
    if (type !== undefined && type !== "n" && type !== "s") return value;
    const content = type === "s" ? strings[Number(value)] : Number(value);
    if (content === undefined || Number.isNaN(content)) throw damaged("a cell has no valid value");
    return typeof content === "number" ? spellDate(content, Number(style ?? 0)) : content;
  };
  const place = (value: GridCell): void => {
    if (!(Number.isInteger(row) && row >= 1 && row <= MAX_ROWS && column <= MAX_COLUMNS)) {
      throw damaged("a cell lies outside the sheet");
    }
    width = Math.max(width, column);
    checkLimit(Math.max(row, rows.length) * width, limits.cells, "cells or more");
    while (rows.length < row) rows.push([]);
    const cells = rows[row - 1];
    while (cells.length < column) cells.push(null);
    cells[column - 1] = value;
  };

  scanXml(file, {
    open(tag, { r, t, s }) {
      if (tag === "row") [row, column] = [r === undefined ? row + 1 : Number(r), 0];
      if (tag === "c") [cell, column] = [{ type: t, style: s }, r ? columnOf(r) : column + 1];
    },
    close(tag, text) {
      inline.add(tag, text);
      if (tag === "f") cell.isFormula = true;
      if (tag === "v") cell.value = unescape(text);
      if (tag === "is") cell.value = inline.take();
      if (tag !== "c") return;
      if (cell.isFormula) formulas++;
      const value = valueOf(cell);
      if (value !== null) place(value);
    },
  });
  // A sheet leaves out its empty cells, which in a cue are unknown entries.
  for (const cells of rows) while (cells.length > 0 && cells.length < width) cells.push(null);
  return { rows, notes: formulas > 0 ? ["formulas give their saved results"] : [] };
}

/** The column of an address such as `AB12`, from 1. */
function columnOf(address: string): number {
  const letters = /^[A-Z]{1,3}(?=\d+$)/.exec(address)?.[0];
  if (!letters) throw damaged("a cell has no valid address");
  return [...letters].reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0);
}

/** Characters that XML cannot hold are written as `_x000D_`. */
function unescape(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Joins the runs of a string, without the hints on how to pronounce it. */
class RichText {
  #runs: string[] = [];

  add(tag: string, text: string): void {
    if (tag === "t") this.#runs.push(text);
    if (tag === "rPh") this.#runs.pop();
  }

  take(): string {
    return unescape(this.#runs.splice(0).join(""));
  }
}
