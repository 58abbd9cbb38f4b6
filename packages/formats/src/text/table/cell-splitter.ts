import { checkLimit, limits } from "../../limits.js";
import { isText } from "../cells.js";
import { unclosedQuote, type TableRecord } from "./records.js";

/** The delimiters by name, in order of preference. A space stands for any run of white space. */
export const DELIMITERS = { tab: "\t", comma: ",", semicolon: ";", bar: "|", space: " " } as const;

/** The name of a delimiter. */
export type Delimiter = keyof typeof DELIMITERS;

const SPACE = 32;
const QUOTE = 34;
const OTHER = 128;
const ENCODER = new TextEncoder();

/** Finds the cells of one record after another, and makes no string for any until it is asked. */
export class CellSplitter {
  /** The record that was split last. Cell j is `text.slice(starts[j], ends[j])`. */
  text = "";
  /** A byte for each of its characters, which is read several times faster than a string's. */
  codes = new Uint8Array(1024);
  count = 0;
  starts = new Int32Array(1024);
  ends = new Int32Array(1024);
  /** The delimiter's character code, or −1 for white space. */
  private readonly code: number;

  constructor(delimiter: Delimiter) {
    this.code = delimiter === "space" ? -1 : DELIMITERS[delimiter].charCodeAt(0);
  }

  /** Finds the cells of a record. */
  split({ text, line }: TableRecord): this {
    const { code } = this;
    const { length } = text;
    if (length > this.codes.length) this.codes = new Uint8Array(2 * length);
    const { codes } = this;
    writeCodes(text, codes);
    this.text = text;
    this.count = 0;
    for (let at = 0; at <= length; at++) {
      at = skipSpaces(codes, at, length, code);
      if (at === length && code < 0) break;
      const start = at;
      if (at < length && codes[at] === QUOTE) {
        const close = closingQuote(text, at);
        at = code < 0 ? close + 1 : skipSpaces(codes, close + 1, length, code);
        if (close < 0 || !(at === length || endsAt(codes[at], code))) throw unclosedQuote(line);
        this.add(start + 1, close);
      } else {
        while (at < length && !endsAt(codes[at], code)) at++;
        this.add(start, at);
      }
    }
    return this;
  }

  /** Between spaces, joins the words of a label at either end if that leaves `width` cells. */
  joinWords(width: number): this {
    const extra = this.count - width;
    if (this.code >= 0 || extra <= 0 || width < 2) return this;
    const areWords = (first: number): boolean => {
      for (let j = first; j <= first + extra; j++) if (!isText(this.cell(j))) return false;
      return true;
    };
    const first = [0, width - 1].find(areWords);
    if (first === undefined) return this;
    this.starts.copyWithin(first + 1, first + extra + 1, this.count);
    this.ends.copyWithin(first, first + extra, this.count);
    this.count = width;
    return this;
  }

  /** The text of a cell. It is empty past the last one. */
  cell(j: number): string {
    if (j >= this.count) return "";
    const cell = this.text.slice(this.starts[j], this.ends[j]).trim();
    return this.text[this.starts[j] - 1] === '"' ? cell.replaceAll('""', '"') : cell;
  }

  /** The text of all cells. */
  cells(): string[] {
    return Array.from({ length: this.count }, (_, j) => this.cell(j));
  }

  private add(start: number, end: number): void {
    if (this.count === this.starts.length) {
      checkLimit(this.count + 1, limits.columns, "columns or more");
      [this.starts, this.ends] = [doubled(this.starts), doubled(this.ends)];
    }
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }
}

/** ASCII stays as it is. Beyond it, all that matters is whether a character is a space. */
function writeCodes(text: string, codes: Uint8Array): void {
  const { read, written } = ENCODER.encodeInto(text, codes);
  if (read === text.length && written === read) return;
  for (let at = 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    codes[at] = character < OTHER ? character : /\s/.test(text[at]) ? SPACE : OTHER;
  }
}

function endsAt(character: number, delimiter: number): boolean {
  return delimiter < 0 ? character <= SPACE : character === delimiter;
}

function skipSpaces(codes: Uint8Array, at: number, end: number, delimiter: number): number {
  while (at < end && codes[at] <= SPACE && codes[at] !== delimiter) at++;
  return at;
}

// Inside quotes, a doubled quote stands for one.
function closingQuote(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    if (text.charCodeAt(at) !== QUOTE) continue;
    if (text[++at] !== '"') return at - 1;
  }
  return -1;
}

function doubled(places: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * places.length);
  larger.set(places);
  return larger;
}
