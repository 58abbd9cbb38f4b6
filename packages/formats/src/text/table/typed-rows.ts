import { isBinary, type Symbols } from "../../patterns/read-context.js";
import { parseCell } from "../cells.js";
import { columnOf, type Row } from "./layouts/layout.js";

/** Whether columns hold rows typed with no delimiter, as `0101?101`, `+--+` or `0101 1100`. */
export function isTyped(
  rows: readonly Row[],
  columns: readonly number[],
  symbols: Symbols,
  minLength = 2,
): boolean {
  if (symbols === null || symbols.some((symbol) => symbol > 9)) return false;
  const alphabet = isBinary(symbols) ? /^'?([01?]+|[+\-−?]+)$/ : /^'?[\d?]+$/;
  const first = columnOf(rows, columns[0]);
  const isRun = (cell: string): boolean => cell.length >= minLength && alphabet.test(cell);
  if (columns.length === 1) return 2 * first.filter(isRun).length >= first.length;
  // Groups of digits, unless they can be gray values such as 10 and 100.
  return (
    first.every((cell) => cell.length >= 4) &&
    columns.every((j) => columnOf(rows, j).every((cell) => alphabet.test(cell)))
  );
}

/** The entry that one character of a typed row stands for, or undefined if it is none. */
export function typedEntry(character: string): number | undefined {
  const digit = character.charCodeAt(0) - 48;
  if (digit >= 0 && digit <= 9) return digit;
  if (character === "+") return 1;
  return character === "-" || character === "−" ? 0 : parseCell(character);
}
