import { InputError } from "@spikehedron/linalg";
import { checkLimit } from "../../limits.js";
import { stringOf } from "../decode-text.js";

/** The most that is parsed at once. `JSON.parse` ends the process if the heap runs out. */
export const PIECE_BYTES = 2 ** 25;

/** A list is parsed in batches of about this many bytes. */
const BATCH_BYTES = 2 ** 16;

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(
  '"\\[]{}',
  (character) => character.charCodeAt(0),
);

/** JavaScript sorts keys that are numbers, so they are marked to keep the order of the file. */
const MARK = "\0";

/** Cuts JSON into trimmed pieces of `size` bytes or more, at separators outside all brackets. */
export function* piecesOf(bytes: Uint8Array, separator: string, size = 0): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length;) {
    const end = pieceEnd(bytes, start, separator.charCodeAt(0), size);
    const piece = trimmed(bytes.subarray(start, end));
    if (piece.length > 0) yield piece;
    start = end + 1;
  }
}

/** The items of a list, a batch at a time. */
export function* batchesOf(list: Uint8Array): Generator<readonly unknown[]> {
  for (const piece of piecesOf(inside(list), ",", BATCH_BYTES)) {
    yield parsePiece(piece, "[", "]") as unknown[];
  }
}

/** What stands between the brackets of a list or an object. */
export function inside(bytes: Uint8Array): Uint8Array {
  if (bytes.at(-1) === (bytes[0] === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT))
    return bytes.subarray(1, -1);
  throw invalidJson("it does not end with its closing bracket");
}

/** Parses a piece of JSON. Its objects are to be read with {@link entriesOf}. */
export function parsePiece(piece: Uint8Array, before = "", after = ""): unknown {
  checkLimit(piece.length, PIECE_BYTES, "bytes for one item of JSON");
  const text = `${before}${stringOf(piece)}${after}`
    // Python writes NaN, which JSON does not have.
    .replace(/NaN(?<=[[,:]\s{0,64}NaN)(?=\s*[\],}])/g, "null")
    .replace(/"(?<=[{,]\s{0,64}")(?=\d+"\s*:)/g, '"\\u0000');
  try {
    return JSON.parse(text);
  } catch (error) {
    // A position would count from the piece, and not from the start of the file.
    throw invalidJson((error as Error).message.replace(/\s+/g, " ").replace(/ at position.*/, ""));
  }
}

/** The fields of a parsed object, in the order of the file. */
export function entriesOf(object: object): [name: string, value: unknown][] {
  return Object.entries(object).map(([name, value]) => [name.replace(MARK, ""), value]);
}

/** The error for text that breaks the rules of JSON. */
export function invalidJson(cause: string): InputError {
  return new InputError(`it is not valid JSON (${cause}). Write it as [[0, 1, 1], [1, 0, 1]].`, {
    code: "invalid-json",
  });
}

function pieceEnd(bytes: Uint8Array, start: number, separator: number, size: number): number {
  let depth = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === separator && depth === 0 && at - start >= size) return at;
    if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    }
  }
  return bytes.length;
}

function trimmed(bytes: Uint8Array): Uint8Array {
  let [start, end] = [0, bytes.length];
  while (start < end && bytes[start] <= 32) start++;
  while (start < end && bytes[end - 1] <= 32) end--;
  return bytes.subarray(start, end);
}
