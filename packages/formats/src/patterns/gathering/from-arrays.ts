import { InputError } from "@spikehedron/linalg";
import { chooseArray, type Choice } from "../../arrays/choose-array.js";
import type { Archive, NdArray } from "../../arrays/nd-array.js";
import { quoted } from "../../wording.js";
import type { ReadContext } from "../read-context.js";
import type { Source } from "./source.js";

/** The patterns in a file of one array or of several, or in the array that was chosen from one. */
export async function fromArrays(
  format: string,
  content: NdArray | Archive | Choice,
  context: ReadContext,
): Promise<Source> {
  const choice = "get" in content ? chooseArray(content, context.array) : content;
  const { array, name, ...found }: Choice = "array" in choice ? choice : { array: choice };
  const notes = name === undefined ? [] : [`array ${quoted(name)}`];
  const refuse = (cause: string): InputError => new InputError([...notes, cause].join(": "));
  if ("refusal" in array) throw refuse(array.refusal);
  if ("data" in array) return { format, array, ...found, notes };
  if (array.shape.length > 1) throw refuse("it holds a table of strings. Save it as numbers.");

  // Strings are rows that were typed, as "0101".
  const { readStrings } = await import("../../text/read-strings.js");
  const table = readStrings(array.strings, context);
  // MATLAB keeps no numbers as text, and one string of digits is a name or a date.
  const isOnePerString = table.array.data.length === array.strings.length;
  const word = array.strings.find((text) => text.length > 1);
  if (isOnePerString && word && (format.startsWith("MAT") || array.strings.length === 1)) {
    throw refuse(
      `it holds text, such as ${quoted(word)}, and no patterns. Save an array of numbers.`,
    );
  }
  return {
    format,
    array: table.array,
    scale: table.scale,
    ...found,
    labels: found.labels ?? table.labels,
    notes: [...notes, ...table.notes],
  };
}
