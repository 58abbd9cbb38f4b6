import { InputError } from "@spikehedron/linalg";
import { isTruth, parseCell } from "../cells.js";

/** A string, a call such as `array(`, a mark, or a word. */
const TOKEN = /'[^'\n]*'|"[^"\n]*"|[\w.]{1,32}\(|[[\](),;\n]|[^\s[\](),;]+/g;

/** What numpy and PyTorch print after the values. */
const KEYWORD = /,\s*(dtype|shape|device|requires_grad)=(\([^()]*\)|[^,()]+)/g;

/** A bracket that is open. Its items are in rows, which MATLAB ends with `;` or a line break. */
interface Level {
  readonly opening: string;
  readonly rows: unknown[][];
  hasSemicolon?: boolean;
}

/**
 * Parses an array as numpy, PyTorch, Python or MATLAB print it, such as `array([[1, 0], [0, 1]])`,
 * `[[1 0] [0 1]]` or `[1 0; 0 1]`. Undefined if the text is no such thing. Nothing is evaluated.
 */
export function parseLiteral(source: string): unknown[] | undefined {
  if (/[\s,[]\.\.\.[\s,\]]/.test(source)) {
    throw new InputError(
      'it is a printed array with "..." in place of some values. Write it with numpy.save.',
    );
  }
  const text = source.replace(/^\s*[\w.]+\s*=/, "").replace(KEYWORD, "");
  const open: Level[] = [{ opening: "", rows: [[]] }];
  let previous = ",";
  for (const [token] of text.matchAll(TOKEN)) {
    const level = open[open.length - 1];
    if (token === "[" || token.endsWith("(")) {
      if (open.push({ opening: token, rows: [[]] }) > 64) return undefined;
    } else if (token === "]" || token === ")") {
      if (open.length === 1 || (token === "]") !== (level.opening === "[")) return undefined;
      open.pop();
      open[open.length - 1].rows.at(-1)?.push(close(level, open[open.length - 1].opening === "["));
    } else if (token === ";" || token === "\n") {
      level.hasSemicolon ||= token === ";";
      if (previous !== "," && level.rows.at(-1)?.length) level.rows.push([]);
    } else if (token === ",") {
      if (previous === "," || previous === "[") return undefined;
    } else {
      const value = valueOf(token);
      if (value === undefined) return undefined;
      level.rows.at(-1)?.push(value);
    }
    if (token !== "\n") previous = token;
  }
  const items = open[0].rows.flat();
  if (open.length > 1 || items.length === 0 || !items.every(Array.isArray)) return undefined;
  return items.length === 1 ? (items[0] as unknown[]) : items;
}

function close({ opening, rows, hasSemicolon }: Level, isInList: boolean): unknown {
  const filled = rows.filter((row) => row.length > 0);
  const items = filled.flat();
  const isCall = opening.length > 1;
  if (isCall && items.length === 1) return items[0];
  if (filled.length < 2 || Array.isArray(items[0])) return items;
  if (hasSemicolon) return filled;
  if (isInList) return items;
  // numpy wraps a long vector, and then its last line is shorter than the others.
  const [first, last] = [filled[0].length, filled[filled.length - 1].length];
  if (last < first && first >= 4 && filled.slice(0, -1).every((row) => row.length === first))
    return items;
  throw new InputError(
    "its lines may be the rows of a matrix, or one long vector. End each row with a semicolon, or join the lines.",
    { code: "ambiguous" },
  );
}

function valueOf(word: string): unknown {
  if (/^(['"]).*\1$/.test(word)) return word.slice(1, -1);
  if (word === "None") return null;
  const truth = /^(?:np\.)?(True|False)_$/.exec(word)?.[1] ?? word;
  return isTruth(truth) ? parseCell(truth) === 1 : parseCell(word);
}
