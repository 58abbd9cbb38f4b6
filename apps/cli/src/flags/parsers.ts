import { InvalidArgumentError } from "commander";

/** Turns a flag's text into its value. What it refuses is wrong usage. */
export type Parser<T> = (text: string) => T;

/** Bounds on a number. `above` leaves out its bound. */
export interface Range {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A finite number within a range. */
export function number(range: Range = {}): Parser<number> {
  const { min = -Infinity, above = -Infinity, max = Infinity, integer = false } = range;
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    const isKind = integer ? Number.isSafeInteger(value) : Number.isFinite(value);
    if (isKind && value >= min && value > above && value <= max) return value;
    throw new InvalidArgumentError(`It must be ${describe(range)}.`);
  };
}

function describe({ min, above, max, integer }: Range): string {
  const kind = integer ? "a whole number" : "a number";
  if (min !== undefined && max !== undefined) return `${kind} from ${min} to ${max}`;
  const bounds = [
    min !== undefined && `of ${min} or more`,
    above !== undefined && `above ${above}`,
    max !== undefined && `up to ${max}`,
  ];
  return [kind, ...bounds.filter(Boolean)].join(" ");
}

/** 0 to 1. */
export const share = number({ min: 0, max: 1 });
/** Above 0. */
export const positive = number({ above: 0 });
/** 0 or more. */
export const nonnegative = number({ min: 0 });
/** 0, 1, 2, …: an index or a seed. */
export const whole = number({ min: 0, integer: true });
/** 1, 2, 3, … */
export const count = number({ min: 1, integer: true });
/** A number of threads. */
export const workers = number({ min: 1, max: 1024, integer: true });

/** A reset γ, or `auto`. */
export const reset: Parser<number | "auto"> = (text) =>
  text === "auto" ? text : number({ min: -1000, max: 1000 })(text);

/** One of some words. */
export function oneOf<const Word extends string>(words: readonly Word[]): Parser<Word> {
  return (text) => {
    const word = words.find((known) => known === text);
    if (word !== undefined) return word;
    throw new InvalidArgumentError(`It must be one of ${words.join(", ")}.`);
  };
}

/** The name of a learning rule. */
export const rule = oneOf(["hebbian", "pseudoinverse", "optimized", "clipped", "online"]);

/** Values with commas between them. */
export function listOf<T>(parse: Parser<T>): Parser<T[]> {
  return (text) => text.split(",").map((item) => parse(item.trim()));
}

/** The most indices in a list: more than any network has neurons. */
const MAX_INDICES = 2 ** 20;

/** Indices and rising ranges of them, as in `0,3,10-19`. */
export const indices: Parser<number[]> = (text) => {
  const ranges = text.split(",").map((part) => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(part.trim()) ?? [];
    return { first: Number(first), length: Number(last) - Number(first) + 1 };
  });
  const total = ranges.reduce((sum, { length }) => sum + length, 0);
  if (ranges.some(({ length }) => length < 1) || !(total <= MAX_INDICES)) {
    throw new InvalidArgumentError("It must be indices from 0 and rising ranges, as in 0,3,10-19.");
  }
  return ranges.flatMap(({ first, length }) => Array.from({ length }, (_, i) => first + i));
};

/** The path of something to write. */
export const output: Parser<string> = (text) => {
  if (text !== "" && !text.startsWith("-")) return text;
  throw new InvalidArgumentError("It must be a path. For one that starts with a dash, write ./-…");
};
