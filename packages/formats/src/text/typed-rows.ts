import { isBinary, type Symbols } from "../patterns/read-context.js";

/** Whether the columns hold rows typed with no delimiter, as `0101?101`, `+--+` or `0101 1100`. */
export function isTyped(
  columns: readonly (readonly string[])[],
  symbols: Symbols,
  minLength = 2,
): boolean {
  if (symbols === null || symbols.some((symbol) => symbol > 9)) return false;
  const alphabet = isBinary(symbols) ? /^'?([01?]+|[+\-−?]+)$/ : /^'?[\d?]+$/;
  const isRun = (cell: string): boolean => cell.length >= minLength && alphabet.test(cell);
  if (columns.length === 1) return 2 * columns[0].filter(isRun).length >= columns[0].length;
  // Groups of digits, unless they can be gray values such as 10 and 100.
  return (
    columns.every((cells) => cells.every((cell) => alphabet.test(cell))) &&
    columns[0].every((cell) => cell.length >= 4)
  );
}

/** One cell for each character of a typed row. */
export function splitTyped(cells: readonly string[]): string[] {
  return Array.from(cells.join("").replace(/^'/, ""), (character) => {
    if (character === "+") return "1";
    return character === "-" || character === "−" ? "0" : character;
  });
}
