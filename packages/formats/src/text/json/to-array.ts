import { claimedSize, type NdArray } from "../../arrays/nd-array.js";
import { checkLimit, limits } from "../../limits.js";
import { quoted } from "../../wording.js";
import { parseCell } from "../cells.js";
import { NumberList } from "../number-list.js";

/** The items of a list, in batches. They are parsed anew for each pass. */
export interface JsonList {
  batches(): Iterable<readonly unknown[]>;
  /** A bound on the numbers in it. */
  readonly capacity: number;
}

/** The first item of a list. */
export function firstOf(list: JsonList): unknown {
  for (const batch of list.batches()) if (batch.length > 0) return batch[0];
  return undefined;
}

/** Nested lists of numbers, or one list of strings. */
export function toArray(list: JsonList): NdArray {
  const first = firstOf(list);
  const strings = typeof first === "string" ? stringsOf(list) : undefined;
  if (strings) return { shape: [strings.length], strings };
  const shape = [0];
  for (let level = first; Array.isArray(level); level = level[0]) {
    if (shape.push(level.length) > 64) return { refusal: "its arrays are nested too deeply." };
  }
  claimedSize(shape);
  const numbers = new NumberList(list.capacity);
  const buffer = new Float64Array(4096);
  const path: number[] = [];
  let [count, booleans, unknowns] = [0, 0, 0];

  /** Copies the entries, and returns what is wrong with the one at `path`, if anything. */
  const copy = (entry: unknown, depth: number): string | undefined => {
    if (depth === shape.length) {
      const value = typeof entry === "string" ? parseCell(entry.trim()) : (entry ?? NaN);
      if (typeof value === "boolean") booleans++;
      else if (typeof value !== "number") {
        return `is ${typeof entry === "string" ? quoted(entry) : "a list or an object"}, not a number`;
      } else if (Number.isNaN(value)) unknowns++;
      buffer[count++ % buffer.length] = Number(value);
      if (count % buffer.length === 0) numbers.append(buffer);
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
  for (const batch of list.batches()) {
    for (const item of batch) {
      const fault = copy(item, 1);
      if (fault) {
        const place = [shape[0], ...path].join("][");
        return { refusal: `entry [${place}] ${fault}. Write it as [[0, 1, 1], [1, 0, 1]].` };
      }
      shape[0]++;
    }
  }
  numbers.append(buffer.subarray(0, count % buffer.length));
  const isBoolean = booleans > 0 && booleans + unknowns === count;
  return { shape, dtype: isBoolean ? "bool" : "float64", data: numbers.values() };
}

function stringsOf(list: JsonList): string[] | undefined {
  const strings: string[] = [];
  for (const batch of list.batches()) {
    for (const item of batch) {
      if (typeof item !== "string") return undefined;
      checkLimit(strings.push(item), limits.patterns, "strings or more");
    }
  }
  return strings;
}
