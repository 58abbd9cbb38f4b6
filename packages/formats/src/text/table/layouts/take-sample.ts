import { isBlank, isMarkup, startsWithHash, type Records, type TableRecord } from "../records.js";

/** The most records and characters of the head of a sample, and of its spread over the rest. */
const [RECORDS, CHARACTERS] = [100, 2 ** 19];

/** However long the rows are, the head has room for a title, a header and two patterns. */
const FEWEST = 4;

/** A record, with its place among those that are neither blank nor comments. */
export type RankedRecord = TableRecord & { readonly rank: number };

/** The records that possible layouts are drawn from, in order and with no blank ones. */
export interface Sample {
  readonly records: readonly RankedRecord[];
  /** The last line of the head. Up to it, only blank lines and comments can be missing. */
  readonly headEnd: number;
  /** Bounds on the rows and the characters of the whole table. */
  readonly size: { readonly rows: number; readonly characters: number };
}

/** The first records, an even spread of the others, and the last. */
export function takeSample(records: Records): Sample {
  const [head, comments]: RankedRecord[][] = [[], []];
  let spread: RankedRecord[] = [];
  let last: RankedRecord | undefined;
  let [rows, characters, later, stride] = [0, 0, 0, 1];
  for (const { text, line } of records()) {
    rows++;
    characters += text.length + 1;
    if (isBlank(text) || isMarkup(text)) continue;
    const record = { text, line, rank: head.length + later };
    const isInHead = later === 0 && (head.length < FEWEST || !isFull(head));
    if (startsWithHash(text)) {
      // The latest comments matter, since the one above the data may be a header.
      if (isInHead && comments.push(record) > FEWEST && isFull(comments)) {
        if (head.length === 0) comments.shift();
        else comments.pop();
      }
    } else if (isInHead) head.push(record);
    else {
      last = record;
      if (++later % stride > 0) continue;
      spread.push(record);
      if (isFull(spread)) [spread, stride] = [spread.filter((_, i) => i % 2 === 1), 2 * stride];
    }
  }
  if (last && spread.at(-1) !== last) spread.push(last);
  return {
    records: [...comments, ...head, ...spread].sort((a, b) => a.line - b.line),
    headEnd: spread.length > 0 ? head[head.length - 1].line : Infinity,
    size: { rows, characters },
  };
}

function isFull(records: readonly TableRecord[]): boolean {
  if (records.length >= RECORDS) return true;
  return records.reduce((sum, { text }) => sum + text.length, 0) > CHARACTERS;
}
