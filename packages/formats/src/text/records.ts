import { InputError } from "@spikehedron/linalg";
import { checkLimit, limits } from "../limits.js";
import { isText } from "./cells.js";
import { countOf } from "./count-of.js";

/** A row of a table that is not blank. */
export interface TableRecord {
  readonly cells: readonly string[];
  /** Its line in the file, from 1. */
  readonly line: number;
}

/** The rows of a table. They are parsed anew for each visit, so a large file is never held as cells. */
export interface Records {
  readonly comments: number;
  /** Visits the rows in order, until `visit` returns false. */
  forEach(visit: (record: TableRecord) => boolean): void;
}

/** In order of preference. A space stands for any run of spaces and tabs. */
const DELIMITERS = ["\t", ",", ";", "|", " "];

/** Splits text into rows of trimmed cells, with no comments and no blank rows. */
export async function splitRecords(source: string): Promise<Records> {
  checkLimit(countOf("\n", source), 2 * limits.patterns, "lines");
  checkLimit(longestLine(source), 32 * limits.columns, "characters on one line");
  const { default: papa } = await import("papaparse");
  let comments = 0;
  let text = source.replace(/^(sep=.|```\w*)$/gim, "");
  if (text.includes("#")) {
    // #N/A and #DIV/0! are cells of a spreadsheet, not comments.

    text = text
      .replace(/^[ \t]*#(?!N\/A|[A-Z/0]+[!?]).*/gm, () => (comments++, ""))
      .replace(/(?<=[\d?])[ \t]+# [^"\n,;\t]*$/gm, "");
  }
  const delimiter = chooseDelimiter(text);
  if (delimiter === " ") text = text.replace(/[^\S\n]+/g, " ").replace(/^ | $/gm, "");
  // A quote opens a cell only if it comes first.
  else text = text.replace(/"[^"]*"|(?<=[,;|\t]) +(?=")/g, (match) => match.trimStart());

  const forEach: Records["forEach"] = (visit) => {
    let line = 1;
    papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      step({ data, errors }, parser) {
        if (errors.length > 0) {
          throw new InputError(
            `line ${line} opens a quote that does not close at the end of its cell.`,
          );
        }
        const cells = data.map((cell) => cell.trim());
        if (cells.some(Boolean) && !visit({ cells, line })) parser.abort();
        for (const cell of data) if (cell.includes("\n")) line += cell.split("\n").length - 1;
        line++;
      },
    });
  };
  return { comments, forEach };
}

function longestLine(text: string): number {
  let longest = 0;
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = text.indexOf("\n", start);
    longest = Math.max(longest, (end < 0 ? text.length : end) - start);
  }
  return longest;
}

// The right delimiter is the one that turns the last lines into the most numbers and the least text.
function chooseDelimiter(text: string): string {
  // Spreadsheets leave many rows of nothing but delimiters at the end.
  let end = text.length;
  while (end > 0 && /[\s,;|]/.test(text[end - 1])) end--;
  const lines = text
    .slice(Math.max(0, end - 2 ** 14), end + 1)
    .replace(/"[^"\n]*"/g, "0")
    .split("\n")
    .slice(-20);
  const scores = DELIMITERS.map((delimiter) => {
    const cells = lines.flatMap((line) => line.split(delimiter === " " ? /\s+/ : delimiter));
    const filled = cells.map((cell) => cell.trim()).filter(Boolean);
    const numbers = filled.filter((cell) => !isText(cell) && !/[\s;|]|,.*,|^,|,$/.test(cell));
    return numbers.length;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}
