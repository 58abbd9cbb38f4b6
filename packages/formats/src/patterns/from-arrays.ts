import { InputError } from "@spikehedron/linalg";
import { chooseArray, type Choice } from "../arrays/choose-array.js";
import type { Archive, NdArray } from "../arrays/nd-array.js";
import { quoted } from "../wording.js";
import type { ReadContext } from "./read-context.js";
import type { Source } from "./source.js";

/** The patterns in a file of one array, or of several. */
export async function fromArrays(
  format: string,
  content: NdArray | Archive,
  context: ReadContext,
): Promise<Source> {
  const { array, name, labels }: Choice =
    "get" in content ? chooseArray(content, context.array) : { array: content };
  const notes = name === undefined ? [] : [`array ${quoted(name)}`];
  if ("refusal" in array) throw new InputError([...notes, array.refusal].join(": "));
  if ("data" in array) return { format, array, labels, notes };
  if (array.shape.length > 1)
    throw new InputError("it holds a table of strings. Save it as numbers.");
  // Strings are rows that were typed, as "0101".
  const { readStrings } = await import("../text/read-strings.js");
  const table = readStrings(array.strings, context);
  return {
    format,
    array: table.array,
    scale: table.scale,
    labels: labels ?? table.labels,
    notes: [...notes, ...table.notes],
  };
}
