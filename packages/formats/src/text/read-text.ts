import { fromArrays } from "../patterns/from-arrays.js";
import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/source.js";
import { decodeText } from "./decode-text.js";
import { isJson, readJson } from "./read-json.js";
import { readTable } from "./read-table.js";

/** JSON or a table, in any encoding. */
export async function readText(bytes: Uint8Array, context: ReadContext): Promise<Source> {
  const { text, guessed } = decodeText(bytes, context.encoding);
  const source = await (isJson(text)
    ? fromArrays("JSON", readJson(text), context)
    : readTable(text, context));
  if (!guessed || !(source.labels ?? source.columnLabels)) return source;
  const note = "read as Windows-1252: if labels look wrong, give --encoding";
  return { ...source, notes: [...source.notes, note] };
}
