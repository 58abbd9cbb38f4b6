import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { checkValues } from "../check-values.js";
import { wrongBits } from "./wrong-bits.js";

/**
 * Where a recall ended.
 * - `recalled`: on the target, or on any stored pattern if no target was named.
 * - `other`: on a stored pattern that is not the target, or that a cue with no information did not
 *   ask for.
 * - `inverse`: on the inverse of a stored pattern.
 * - `mixture`: on a state that is none of these.
 * - `unsettled`: nowhere; the state was still changing.
 */
export type Outcome = "recalled" | "other" | "inverse" | "mixture" | "unsettled";

/** What {@link judge} looks at. */
export interface JudgeOptions {
  /** The state that was read from the spikes. */
  readonly state: ArrayLike<number>;
  /** The stored patterns, one per row. */
  readonly patterns: MatrixLike;
  /** Whether the state had stopped changing. */
  readonly settled: boolean;
  /** The row of the pattern that the cue was made from, if that is known. */
  readonly target?: number;
  /** The inverse of the state in its alphabet. −state by default. */
  readonly inverse?: ArrayLike<number>;
}

/** The answer of {@link judge}. */
export interface Verdict {
  /** Where the recall ended. */
  readonly outcome: Outcome;
  /** The stored pattern that a settled state equals in every entry, or null. */
  readonly match: number | null;
  /** The stored pattern with the fewest wrong bits. Of several, the target, or else the first. */
  readonly nearest: number;
  /** The wrong bits against the target, or against the nearest pattern if there is no target. */
  readonly wrongBits: number;
}

/**
 * The verdict on a recall. It counts as recalled only if it has settled with every bit right.
 * @example
 * ```ts
 * import { judge } from "@spikehedron/metrics";
 *
 * const patterns = [[1, 1, 1, 1], [1, -1, 1, -1]];
 * const { outcome, match } = judge({ state: [1, -1, 1, -1], patterns, settled: true, target: 0 });
 * console.log(outcome, match); // → other 1
 * ```
 */
export function judge({ state, patterns, settled, target, inverse }: JudgeOptions): Verdict {
  return createJudge(patterns)({ state, settled, target, inverse });
}

/** {@link judge} for many recalls of the same patterns, which it checks once and does not copy. */
export function createJudge(
  patterns: MatrixLike,
): (recall: Omit<JudgeOptions, "patterns">) => Verdict {
  const stored = Matrix.from(patterns, "patterns");
  if (stored.rows === 0) throw new InputError("patterns must hold at least one pattern.");
  const rows = stored.toRows();
  return (recall) => judgeAmong(rows, recall);
}

function judgeAmong(
  rows: readonly Float64Array[],
  { state, settled, target, inverse }: Omit<JudgeOptions, "patterns">,
): Verdict {
  if (target !== undefined) {
    checkNumber("target", target, { min: 0, max: rows.length - 1, integer: true });
  }
  const read = checkValues("state", state, rows[0].length);
  const opposite = inverse ? checkValues("inverse", inverse, read.length) : read.map((x) => -x);
  const nearest = nearestRow(rows, read, target ?? 0);
  const match = settled && areEqual(read, rows[nearest]) ? nearest : null;

  function outcome(): Outcome {
    if (!settled) return "unsettled";
    if (match !== null) return match === (target ?? match) ? "recalled" : "other";
    return rows.some((pattern) => areEqual(opposite, pattern)) ? "inverse" : "mixture";
  }

  return {
    outcome: outcome(),
    match,
    nearest,
    wrongBits: wrongBits(read, rows[target ?? nearest]),
  };
}

/** Most states equal a row, and ruling out the others then takes only a few entries of each. */
function nearestRow(rows: readonly Float64Array[], state: Float64Array, preferred: number): number {
  if (areEqual(state, rows[preferred])) return preferred;
  const equal = rows.findIndex((row) => areEqual(state, row));
  if (equal >= 0) return equal;
  const distances = rows.map((row) => wrongBits(state, row));
  return distances.reduce(
    (best, distance, i) => (distance < distances[best] ? i : best),
    preferred,
  );
}

function areEqual(a: Float64Array, b: Float64Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length;
}
