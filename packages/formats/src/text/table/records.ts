import { InputError } from "@spikehedron/linalg";
import { limits } from "../../limits.js";
import { isValue } from "../cells.js";
import { linesOf } from "../decode-text.js";

/** One row of a table before it is split: a line, or several if a quoted cell runs over them. */
export interface TableRecord {
  readonly text: string;
  /** Its first line in the file, from 1. */
  readonly line: number;
  /** Whether a comment was cut from its end. */
  readonly hadComment?: boolean;
}

/** The rows of a table. They are made anew for each pass, so a file is never held as text. */
export type Records = () => Iterable<TableRecord>;

/** The records of UTF-8 text. With `comments: false`, a `#` after the values is left in place. */
export function* recordsOf(utf8: Uint8Array, comments = true): Generator<TableRecord> {
  let open: TableRecord | undefined;
  let line = 0;
  for (const text of linesOf(utf8)) {
    line++;
    const record = open ? { text: `${open.text}\n${text}`, line: open.line } : { text, line };
    const continues = open ? endsInQuote(text, true) : !startsWithHash(text) && endsInQuote(text);
    if (continues && record.text.length > 32 * limits.columns) throw unclosedQuote(record.line);
    open = continues ? record : undefined;
    if (!open) yield comments ? withoutComment(record) : record;
  }
  if (open) throw unclosedQuote(open.line);
}

/** Whether a line starts as a comment does. `#N/A` and `#DIV/0!` are cells of a spreadsheet. */
export function startsWithHash(text: string): boolean {
  return /^[ \t]*#(?!N\/A|[A-Z/0]+[!?])/.test(text);
}

/** Whether a line is Excel's `sep=;`, or the fence around a table that was pasted from Markdown. */
export function isMarkup(text: string): boolean {
  return /^(sep=.|```\w*)$/i.test(text);
}

/** Whether a line has nothing but delimiters, spaces and empty quotes. */
export function isBlank(text: string): boolean {
  return !/[^\s,;|"]/.test(text);
}

/** The error for a quote that is left open. */
export function unclosedQuote(line: number): InputError {
  return new InputError(`line ${line} opens a quote that does not close at the end of its cell.`);
}

function withoutComment(record: TableRecord): TableRecord {
  if (!record.text.includes("# ") || startsWithHash(record.text)) return record;
  const text = record.text.replace(/(?<=[\d?])[ \t]+# [^"\n,;\t]*$/, "");
  return text === record.text ? record : { ...record, text, hadComment: true };
}

// A quote opens a cell only if it comes first, so that 5" is no more than text.
function endsInQuote(text: string, inQuote = false): boolean {
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (inQuote) {
      if (text[at + 1] === '"') at++;
      else inQuote = false;
      continue;
    }
    let before = at - 1;
    while (text[before] === " ") before--;
    // After a mere space it may be part of a label, unless it closes again or follows a value.
    const mayOpen =
      before < at - 1 &&
      (text.includes('"', at + 1) || endsInSpacedValue(text.slice(0, before + 1)));
    inQuote = before < 0 || ",;|\t".includes(text[before]) || mayOpen;
  }
  return inQuote;
}

function endsInSpacedValue(text: string): boolean {
  return !/[,;|\t]/.test(text) && isValue(text.slice(text.lastIndexOf(" ") + 1));
}
