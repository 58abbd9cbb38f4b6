import { InputError } from "@spikehedron/linalg";
import { latin1 } from "../bytes/latin1.js";
import { fromArrays } from "../patterns/gathering/from-arrays.js";
import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/gathering/source.js";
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
  const code = withoutFence(utf8);
  const isCode = context.delimiter === undefined && isJson(stringOf(code.subarray(0, 4096)));
  if (isCode) return readJson(code, context);
  const variables = isOctave(start) ? readOctave(utf8) : undefined;
  if (variables) return fromArrays("Octave text", variables, context);
  return readTable(() => recordsOf(utf8, context.comments), context);
}

/** What stands inside the fence of a code block that was pasted from Markdown. */
function withoutFence(utf8: Uint8Array): Uint8Array {
  const opening = /^```\w*\s/.exec(latin1(utf8.subarray(0, 32)));
  const closing = /\s```\s*$/.exec(latin1(utf8.subarray(-32)));
  return opening && closing ? utf8.subarray(opening[0].length, -closing[0].length) : utf8;
}
