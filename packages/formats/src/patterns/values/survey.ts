import { InputError } from "@spikehedron/linalg";
import { listed, rounded } from "../../wording.js";
import type { Part } from "../gathering/gather.js";
import { isBinary, type ReadContext } from "../read-context.js";

/** What values a file holds, apart from the unknown ones. */
export interface Survey {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  /** The different values in rising order, but no more than four of them. */
  readonly distinct: readonly number[];
}

/** The least and the greatest of some values. */
export type Span = Pick<Survey, "min" | "max">;

/** Looks over a file's values, and refuses any that a pattern or cue cannot have. */
export function survey({ name, rows, arrangement }: Part, context: ReadContext): Survey {
  const alphabet =
    context.symbols && !isBinary(context.symbols) ? new Set(context.symbols) : undefined;
  const distinct: number[] = [];
  const seen = { min: Infinity, max: -Infinity, whole: true };
  for (const { index, values } of rows) {
    if (holdsNothingNew(values, distinct)) continue;
    for (let j = 0; j < values.length; j++) {
      const value = values[j];
      if (Number.isNaN(value) && context.length !== undefined) continue;
      if (!Number.isFinite(value) || (alphabet && !alphabet.has(value))) {
        throw new InputError(`${name}: ${arrangement.place(index, j)} ${faultOf(value, context)}`);
      }
      if (value < seen.min) seen.min = value;
      if (value > seen.max) seen.max = value;
      seen.whole &&= Number.isInteger(value);
      if (distinct.length < 4 && !distinct.includes(value)) distinct.push(value);
    }
  }
  return { ...seen, distinct: distinct.sort((a, b) => a - b) };
}

// Most files have two values. Counting them takes no branch, which random bits would mispredict.
function holdsNothingNew(values: Float64Array, distinct: readonly number[]): boolean {
  if (distinct.length !== 2) return false;
  const [a, b] = distinct;
  let count = 0;
  for (let j = 0; j < values.length; j++)
    count += Number(values[j] === a) + Number(values[j] === b);
  return count === values.length;
}

/** The span of several files together. */
export function spanOf(surveys: readonly Survey[]): Span {
  return {
    min: surveys.reduce((least, { min }) => Math.min(least, min), Infinity),
    max: surveys.reduce((most, { max }) => Math.max(most, max), -Infinity),
  };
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
