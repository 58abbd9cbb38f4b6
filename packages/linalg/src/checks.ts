/**
 * Checks for parameters, which throw an `InputError` in the words that all packages share.
 * @module
 */
import { InputError } from "./input-error.js";

/** The numbers that a parameter takes. Infinities and NaN are never among them. */
export interface NumberRange {
  /** The smallest value allowed. */
  readonly min?: number;
  /** The largest value allowed. */
  readonly max?: number;
  /** A bound that the value must exceed. */
  readonly above?: number;
  /** Whether the value must be whole. */
  readonly integer?: boolean;
}

function invalid(parameter: string, requirement: string): InputError {
  return new InputError(`${parameter} must ${requirement}`, { parameter });
}

function describeRange({ min, max, above, integer }: NumberRange): string {
  const kind = integer ? "a whole number" : "a finite number";
  if (min !== undefined && max !== undefined) return `${kind} from ${min} to ${max}`;
  const bounds = [
    above === undefined ? "" : ` above ${above}`,
    min === undefined ? "" : ` of at least ${min}`,
    max === undefined ? "" : ` of at most ${max}`,
  ];
  return kind + bounds.filter(Boolean).join(" and");
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "object" && value !== null)
    return "length" in value ? "a list" : "an object";
  return String(value);
}

/** Returns `value` if it is a finite number in the range. */
export function checkNumber(name: string, value: unknown, range: NumberRange = {}): number {
  const { min = -Infinity, max = Infinity, above = -Infinity, integer = false } = range;
  const isValid =
    typeof value === "number" &&
    (integer ? Number.isInteger(value) : Number.isFinite(value)) &&
    value >= min &&
    value <= max &&
    value > above;
  if (isValid) return value;
  throw invalid(name, `be ${describeRange(range)}, but is ${describeValue(value)}.`);
}

/** Throws unless `values` is a list, and of the given length if there is one. */
export function checkLength(name: string, values: ArrayLike<unknown>, length?: number): void {
  if (typeof values !== "object" || typeof values?.length !== "number") {
    throw invalid(name, `be a list of numbers, but is ${describeValue(values)}.`);
  }
  if (length !== undefined && values.length !== length) {
    throw invalid(name, `have ${length} entries, but has ${values.length}.`);
  }
}

/** Returns a copy of `length` finite numbers. One number stands for all of them. */
export function checkVector(
  name: string,
  values: ArrayLike<number> | number,
  length: number,
): Float64Array {
  if (typeof values === "number") return new Float64Array(length).fill(checkNumber(name, values));
  checkLength(name, values, length);
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(values[i])) checkNumber(`${name}[${i}]`, values[i]);
  }
  return new Float64Array(values);
}

/** Throws unless the matrix is square. */
export function checkSquare(name: string, size: { rows: number; cols: number }): void {
  if (size.rows !== size.cols) {
    throw invalid(name, `be square, but is ${size.rows}×${size.cols}.`);
  }
}
