import { isTruth, parseCell } from "../cells.js";
import type { CellSplitter } from "./cell-splitter.js";

const [PLUS, COMMA, MINUS, POINT, ZERO, UPPER_E, LOWER_E] = Array.from("+,-.0Ee", (character) =>
  character.charCodeAt(0),
);

/** Up to 15 digits and these powers are exact in a double, so their quotient is rounded right. */
const POWERS = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Turns cells into numbers, and notes how they were spelled. */
export class NumberReader {
  /** Whether a comma served as a decimal point. */
  sawComma = false;
  private sawTruth = false;
  private sawDigits = false;
  private readonly spellings = new Map<string, number | undefined>();

  /** Whether every known value was TRUE or FALSE. */
  get isBoolean(): boolean {
    return this.sawTruth && !this.sawDigits;
  }

  /** What `parseCell` gives for a cell, but plain decimals make no string. */
  read({ text, codes, starts, ends }: CellSplitter, cell: number): number | undefined {
    const start = starts[cell];
    const end = ends[cell];
    const sign = start < end ? codes[start] : 0;
    let at = sign === MINUS || sign === PLUS ? start + 1 : start;
    let mantissa = 0;
    let digits = 0;
    let point = -1;
    for (; at < end && digits < POWERS.length; at++) {
      const character = codes[at];
      if (character >= ZERO && character <= ZERO + 9) {
        mantissa = 10 * mantissa + (character - ZERO);
        digits++;
      } else if (point < 0 && (character === POINT || character === COMMA)) {
        point = digits;
        if (character === COMMA) this.sawComma = true;
      } else if (character === LOWER_E || character === UPPER_E) break;
      else return this.readWord(text.slice(start, end));
    }
    if (digits === 0) return this.readWord(text.slice(start, end));
    this.sawDigits = true;
    if (at === end && digits < POWERS.length) {
      const size = point < 0 ? mantissa : mantissa / POWERS[digits - point];
      return sign === MINUS ? -size : size;
    }
    const spelling = text.slice(start, end);
    const value = Number(spelling);
    return Number.isNaN(value) ? this.readWord(spelling) : value;
  }

  private readWord(cell: string): number | undefined {
    if (this.spellings.has(cell)) return this.spellings.get(cell);
    const word = cell.trim();
    const value = parseCell(word.replaceAll('""', '"'));
    if (isTruth(word)) this.sawTruth = true;
    else if (!Number.isNaN(value)) this.sawDigits = true;
    this.sawComma ||= word.includes(",");
    if (this.spellings.size < 1024) this.spellings.set(cell, value);
    return value;
  }
}
