const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;

const TRUTH = new Map<string, number>([
  ...["true", "yes", "wahr", "vrai", "verdadero"].map((word) => [word, 1] as const),
  ...["false", "no", "falsch", "faux", "falso"].map((word) => [word, 0] as const),
]);

const UNKNOWN = new Set(["", "?", "nan", "na", "n/a", "#n/a", "null"]);

/** A number with a piece of a list's syntax on it, as `[0`, `array([1` or `0;`. */
const LIST_PIECE = /^[\w.]*[[({]+\s*[-+]?[\d.]+,?$|^[-+]?[\d.]+([\]}][\])},;]*|[,;])$/;

/** A cell's number; NaN if it says that it is unknown; undefined if it is text. */
export function parseCell(cell: string): number | undefined {
  if (NUMBER.test(cell)) return Number(cell);
  const word = cell.toLowerCase();
  if (UNKNOWN.has(word)) return NaN;
  if (/^[+-]?inf(inity)?$/.test(word)) return word.startsWith("-") ? -Infinity : Infinity;
  // Spreadsheets keep a number as text with ' or ="…", and accountants write −1 as (1) or 1-.
  const plain = word
    .normalize("NFKC")
    .replace(/^'|^="|"$/g, "")
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/^\((.+)\)$|^([\d.,]+)-$/, "-$1$2")
    .replace(",", ".");
  return NUMBER.test(plain) ? Number(plain) : TRUTH.get(word);
}

/** Whether a cell is TRUE or FALSE. */
export function isTruth(cell: string): boolean {
  return TRUTH.has(cell.toLowerCase());
}

/** Whether a cell is a number, an unknown or a row that was typed with no delimiter. */
export function isValue(cell: string): boolean {
  return parseCell(cell) !== undefined || /^([\d?]+|[+\-−?]{2,})$/.test(cell);
}

/** Whether a cell is a word. A value with a slip in it is not, or it would pass for a label. */
export function isText(cell: string): boolean {
  if (isValue(cell) || LIST_PIECE.test(cell)) return false;
  if (cell.length < 8 && /^\p{L}/u.test(cell)) return true;
  return cell.replace(/[01?]/g, "").length > cell.length / 4;
}

/** Whether the cells count up from 0 or 1, as an index or a header of column numbers does. */
export function isCounting(cells: readonly string[]): boolean {
  const first = Number(cells[0]);
  return (first === 0 || first === 1) && cells.every((cell, i) => cell === String(first + i));
}
