import { InputError } from "@spikehedron/linalg";
import { listed, rounded } from "../wording.js";
import type { Part } from "./gather.js";
import { isBinary, type ReadContext } from "./read-context.js";

/** What values a file holds, apart from the unknown ones. */
export interface Survey {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  /** The different values in rising order, but no more than four of them. */
  readonly distinct: readonly number[];
}

/** Looks over a file's values, and refuses any that a pattern or cue cannot have. */
export function survey({ name, rows, arrangement }: Part, context: ReadContext): Survey {
  const alphabet =
    context.symbols && !isBinary(context.symbols) ? new Set(context.symbols) : undefined;
  const distinct: number[] = [];
  let [min, max, whole] = [Infinity, -Infinity, true];
  for (const { index, values } of rows) {
    for (let j = 0; j < values.length; j++) {
      const value = values[j];
      if (Number.isNaN(value) && context.length !== undefined) continue;
      if (!Number.isFinite(value) || (alphabet && !alphabet.has(value))) {
        throw new InputError(`${name}: ${arrangement.place(index, j)} ${faultOf(value, context)}`);
      }
      if (value < min) min = value;
      if (value > max) max = value;
      whole &&= Number.isInteger(value);
      if (distinct.length < 4 && !distinct.includes(value)) distinct.push(value);
    }
  }
  return { min, max, whole, distinct: distinct.sort((a, b) => a - b) };
}

/** Whether every value is one of these. */
export function holdsOnly({ distinct }: Survey, ...values: number[]): boolean {
  return distinct.every((value) => values.includes(value));
}

/** The values in words. */
export function describeValues({ min, max, distinct }: Survey): string {
  return distinct.length < 4
    ? `the values ${listed(distinct.map(rounded))}`
    : `values from ${rounded(min)} to ${rounded(max)}`;
}

function faultOf(value: number, { symbols }: ReadContext): string {
  if (Number.isNaN(value))
    return "is empty or NaN. Fill it in: only a cue may have unknown entries.";
  if (!Number.isFinite(value)) return "is infinite. Give a finite number.";
  const advice = symbols?.includes(value - 1)
    ? "If yours count from 1, subtract 1."
    : "Correct it, or use another shape.";
  return `is ${rounded(value)}, but the symbols of this shape are ${listed(symbols ?? [], 12)}. ${advice}`;
}
