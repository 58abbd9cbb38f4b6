import { InputError } from "@spikehedron/linalg";
import { checkLimit, limits } from "../../limits.js";
import { fromArrays } from "../../patterns/gathering/from-arrays.js";
import type { ReadContext } from "../../patterns/read-context.js";
import type { Source } from "../../patterns/gathering/source.js";
import { isText } from "../cells.js";
import { stringOf } from "../decode-text.js";
import {
  PIECE_BYTES,
  batchesOf,
  entriesOf,
  inside,
  invalidJson,
  parsePiece,
  piecesOf,
} from "./json-pieces.js";
import { parseLiteral } from "./parse-literal.js";
import { readKeyedFrame, readSplitFrame } from "./read-frame.js";
import { isRecord, readRecords, readRows } from "./read-records.js";
import { firstOf, toArray, type JsonList } from "./to-array.js";

const LIST =
  /^\s*([\w.]+\s*=\s*)?([\w.]+\()?\[\s*([-+.\d[\]{("']|true|false|null|none|nan|[\w.]+\(|$)/i;
const OBJECT = /^\s*\{\s*("|\}|$)/;
const BRACKETED_LABEL = /^\s*\[[^[\],\n]*\][^[\n]*\d/;

/** Whether text starts as JSON does, or as an array that Python or MATLAB printed. */
export function isJson(start: string): boolean {
  return (LIST.test(start) && !BRACKETED_LABEL.test(start)) || OBJECT.test(start);
}

/** Nested lists, an object of them, records, or one item per line; or else a printed array. */
export async function readJson(utf8: Uint8Array, context: ReadContext): Promise<Source> {
  try {
    return await readStrictly(utf8, context);
  } catch (error) {
    const isInvalid = error instanceof InputError && error.code === "invalid-json";
    const items =
      isInvalid && utf8.length <= PIECE_BYTES ? parseLiteral(stringOf(utf8)) : undefined;
    if (!items) throw error;
    const source = await readList({ batches: () => [items], capacity: utf8.length }, context);
    return { ...source, format: "printed array" };
  }
}

function readStrictly(utf8: Uint8Array, context: ReadContext): Promise<Source> | Source {
  const [whole, second] = piecesOf(utf8, "\n");
  if (second) {
    function* batches(): Generator<unknown[]> {
      for (const line of piecesOf(utf8, "\n")) yield [parsePiece(line)];
    }
    return readList({ batches, capacity: utf8.length }, context);
  }
  const opening = String.fromCharCode(whole[0]);
  if (opening === "[") return readList(listOf(whole), context);
  if (opening === "{") return readObject(whole, context);
  throw invalidJson("it does not start with a bracket");
}

function listOf(bytes: Uint8Array): JsonList {
  return { batches: () => batchesOf(bytes), capacity: Math.ceil(bytes.length / 2) };
}

async function readList(list: JsonList, context: ReadContext): Promise<Source> {
  const first = firstOf(list);
  if (isRecord(first)) return readRecords(list, context);
  if (hasLabels(list)) return readRows(undefined, rowsOf(list), context);
  return fromArrays("JSON", toArray(list), context);
}

/** Whether rows start or end with a label, as in `["a", 0, 1]`. */
function hasLabels(list: JsonList): boolean {
  const isWord = (cell: unknown): boolean => typeof cell === "string" && isText(cell);
  const [batch = []] = list.batches();
  const first: unknown = batch[0];
  if (!Array.isArray(first) || first.length < 2) return false;
  return (first.length > 2 ? [0, first.length - 1] : [0]).some(
    (j) =>
      typeof first[j] === "string" && batch.some((row) => Array.isArray(row) && isWord(row[j])),
  );
}

function rowsOf(list: JsonList): Iterable<unknown[]> {
  return {
    *[Symbol.iterator]() {
      for (const batch of list.batches()) for (const row of batch) yield [row].flat();
    },
  };
}

function readObject(bytes: Uint8Array, context: ReadContext): Promise<Source> | Source {
  const fields = bytes.length <= PIECE_BYTES ? entriesOf(parsePiece(bytes) as object) : undefined;
  const lists = new Map(
    fields
      ? fields.flatMap(([name, value]): [string, JsonList][] =>
          Array.isArray(value) ? [[name, { batches: () => [value], capacity: bytes.length }]] : [],
        )
      : largeLists(bytes),
  );
  if (lists.size === 0) {
    const values = fields?.map(([, value]) => value) ?? [];
    const entries = values.filter((value) => typeof value !== "string");
    const isOneRecord = entries.length > 2 && !entries.some(isRecord);
    return isOneRecord
      ? readRows(
          fields?.map(([name]) => name),
          [values],
          context,
        )
      : readKeyedFrame(fields ?? [], context);
  }

  const [columns, data] = [lists.get("columns"), lists.get("data")];
  if (columns && data && context.array === undefined) {
    return readSplitFrame(namesIn(columns), namesIn(lists.get("index")), rowsOf(data), context);
  }
  const only = lists.size === 1 && context.array === undefined ? [...lists.values()][0] : undefined;
  const chosen = only ?? lists.get(context.array ?? "patterns");
  if (chosen && isRecord(firstOf(chosen))) return readRecords(chosen, context);
  return fromArrays(
    "JSON",
    new Map([...lists].map(([name, list]) => [name, () => toArray(list)])),
    context,
  );
}

/** The fields that are lists, in an object that is too large to parse at once. */
function* largeLists(object: Uint8Array): Generator<[string, JsonList]> {
  let count = 0;
  for (const field of piecesOf(inside(object), ",")) {
    checkLimit(++count, limits.columns, "fields or more");
    const [key, value] = piecesOf(field, ":");
    if (value?.[0] === "[".charCodeAt(0)) yield [String(parsePiece(key)), listOf(value)];
  }
}

function namesIn(list: JsonList | undefined): unknown[] {
  const names: unknown[] = [];
  for (const batch of list?.batches() ?? []) {
    for (const name of batch) checkLimit(names.push(name), limits.patterns, "names or more");
  }
  return names;
}
