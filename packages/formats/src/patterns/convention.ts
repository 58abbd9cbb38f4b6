import type { Dtype } from "../arrays/dtype.js";

/** How a user's values stand for −1 and +1. */
export interface Levels {
  /** The value that is written for the lower level, such as 0. */
  readonly low: number;
  /** The value that is written for the higher level, such as 255. */
  readonly high: number;
  /** Values from this one up are read as the higher level. */
  readonly threshold: number;
  /** Whether the lower level is +1. */
  readonly inverted: boolean;
}

/** The form that a user's patterns came in. Cues are read in it, and results written in it. */
export interface Convention {
  /** The shape of one pattern: `[784]`, or `[28, 28]` for a picture's height and width. */
  readonly dimensions: readonly number[];
  /** Whether the patterns ran along the last axis. */
  readonly transposed: boolean;
  /** The type of the user's numbers. */
  readonly dtype: Dtype;
  /** How values became ±1, or null if they were taken as they are. */
  readonly levels: Levels | null;
  /**
   * Set if the patterns are real values: those that a picture shows as black and as white. Results
   * are then rounded to `dtype`.
   */
  readonly range?: readonly [black: number, white: number];
  /** Whether the pictures were resized to `dimensions`. Pictures given as cues then are too. */
  readonly resized?: boolean;
}

/** The forms of key–value pairs, which a memory holds as a key followed by its value. */
export interface PairConventions {
  /** The form of a key. */
  readonly key: Convention;
  /** The form of a value. */
  readonly value: Convention;
}

/** The convention of patterns that came from no file: plain rows, as they are. */
export function plainConvention(length: number): Convention {
  return { dimensions: [length], transposed: false, dtype: "float64", levels: null };
}
