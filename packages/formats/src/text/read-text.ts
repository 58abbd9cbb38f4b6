import { InputError } from "@spikehedron/linalg";
import { fromArrays } from "../patterns/from-arrays.js";
import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/source.js";
import { decodeText, stringOf } from "./decode-text.js";
import { isJson, readJson } from "./json/read-json.js";
import { isOctave, readOctave } from "./read-octave.js";
import { readTable } from "./table/read-table.js";
import { recordsOf } from "./table/records.js";

/** A table, JSON, a printed array or Octave's text, in any encoding. */
export async function readText(bytes: Uint8Array, context: ReadContext): Promise<Source> {
  const { utf8, guessed } = decodeText(bytes, context.encoding);
  const source = await readUtf8(utf8, context);
  if (!guessed || !(source.labels ?? source.columnLabels)) return source;
  const note = "read as Windows-1252: if labels look wrong, give --encoding";
  return { ...source, notes: [...source.notes, note] };
}

function readUtf8(utf8: Uint8Array, context: ReadContext): Promise<Source> | Source {
  const start = stringOf(utf8.subarray(0, 4096));
  if (start.startsWith("%%MatrixMarket")) {
    throw new InputError(
      "it is a Matrix Market file. Load it with scipy.io.mmread, and save it as npy or npz.",
    );
  }
  if (isJson(start) && context.delimiter === undefined) return readJson(utf8, context);
  const variables = isOctave(start) ? readOctave(utf8) : undefined;
  if (variables) return fromArrays("Octave text", variables, context);
  return readTable(() => recordsOf(utf8, context.comments), context);
}
