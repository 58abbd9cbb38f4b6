import { InputError } from "@spikehedron/linalg";
import { claimedSize, type Archive, type NdArray } from "../arrays/nd-array.js";
import { checkLimit, limits } from "../limits.js";
import { quoted } from "../wording.js";
import { parseCell } from "./cells.js";
import { countOf } from "./count-of.js";

/** `JSON.parse` holds every value on the heap, and ends the process if that runs out. */
const MAX_VALUES = 10 ** 8;

/** Whether text starts as a JSON array or object does. */
export function isJson(text: string): boolean {
  return /^\s*(\[\s*([-\d[\]{"]|true|false|null|NaN|$)|\{\s*("|\}|$))/.test(text.slice(0, 4096));
}

/** Nested JSON arrays, an object of such arrays, or one array a line. */
export function readJson(text: string): NdArray | Archive {
  checkLimit(countOf(",", text), MAX_VALUES, "values");
  checkLimit(countOf("[", text) + countOf("{", text), 2 * limits.patterns, "lists");
  const value = parse(text);
  if (Array.isArray(value)) return toArray(value);
  const fields = Object.entries(value as object).filter(([, field]) => Array.isArray(field));
  return new Map(fields.map(([name, field]) => [name, () => toArray(field as unknown[])]));
}

function parse(source: string): unknown {
  // Python writes NaN, which JSON does not have.
  const text = source.replace(/(?<=[[,]\s{0,64})NaN(?=\s*[\],])/g, "null");
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      return text.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line) as unknown] : []));
    } catch {
      const cause = (error as Error).message.replace(/\s+/g, " ");
      throw new InputError(`it is not valid JSON (${cause}). Write it as [[0, 1, 1], [1, 0, 1]].`);
    }
  }
}

function toArray(value: unknown[]): NdArray {
  if (value.length > 0 && value.every((entry) => typeof entry === "string")) {
    return { shape: [value.length], strings: value };
  }
  const shape: number[] = [];
  for (let level: unknown = value; Array.isArray(level); level = level[0]) {
    if (shape.push(level.length) > 64) return { refusal: "its arrays are nested too deeply." };
  }
  const data = new Float64Array(claimedSize(shape));
  const path: number[] = [];
  let [count, booleans, unknowns] = [0, 0, 0];

  /** Copies the entries, and returns what is wrong with the one at `path`, if anything. */
  const copy = (entry: unknown, depth: number): string | undefined => {
    if (depth === shape.length) {
      const value = typeof entry === "string" ? parseCell(entry.trim()) : (entry ?? NaN);
      if (typeof value === "boolean") booleans++;
      else if (Number.isNaN(value)) unknowns++;
      else if (typeof value !== "number") {
        return `is ${typeof entry === "string" ? quoted(entry) : "a list or an object"}, not a number`;
      }
      data[count++] = Number(value);
      return undefined;
    }
    if (!Array.isArray(entry) || entry.length !== shape[depth]) {
      return `is not a list of ${shape[depth]} entries, as the first one is`;
    }
    for (let i = 0; i < entry.length; i++) {
      const fault = copy(entry[i], depth + 1);
      if (fault) return (path.unshift(i), fault);
    }
    return undefined;
  };
  const fault = copy(value, 0);
  if (fault)
    return { refusal: `entry [${path.join("][")}] ${fault}. Write it as [[0, 1, 1], [1, 0, 1]].` };
  return { shape, dtype: booleans > 0 && booleans + unknowns === count ? "bool" : "float64", data };
}
