import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { createDistances } from "./rival-distances.js";

/** What {@link judgeCue} looks at. */
export interface CueOptions {
  /** The cue, with NaN for each unknown entry. */
  readonly cue: ArrayLike<number>;
  /** The stored patterns, one per row. */
  readonly patterns: MatrixLike;
  /** The row that the network answered with, or null if it settled on none. */
  readonly match: number | null;
  /** How many symbols an entry can hold, for all entries or for each. 0 (default) is any number. */
  readonly symbols?: ArrayLike<number> | number;
}

/** The answer of {@link judgeCue}. */
export interface Familiarity {
  /** 1 if the cue is the matched pattern, and 0 if it is halfway to another or there is no match. */
  readonly confidence: number;
  /** Whether the confidence is at least 0.25, so that the cue is likely to come from the match. */
  readonly familiar: boolean;
  /** False if no entry is known, or if the known ones cannot tell any two patterns apart. */
  readonly informative: boolean;
}

const FAMILIAR = 0.25;
/** An agreement counts if a random cue reaches it with some pattern less often than this. */
const CHANCE = 0.05;

/**
 * Says whether a cue was ever stored, once the network has answered it. With d the squared distance
 * over the known entries, the confidence in the answer a is the least of (d(c, b) − d(c, a)) / d(a, b)
 * over the other patterns b, and at most the agreement between the cue c and a. It is 0 if chance
 * explains that agreement. Different symbols are all equally far apart.
 * @example
 * ```ts
 * import { judgeCue } from "@spikehedron/metrics";
 *
 * const patterns = [[1, 1, 1, 1], [1, -1, -1, 1]];
 * console.log(judgeCue({ cue: [1, 1, 1, 1], patterns, match: 0, symbols: 2 }).confidence); // → 1
 * ```
 */
export function judgeCue({ cue, patterns, match, symbols = 0 }: CueOptions): Familiarity {
  return createCueJudge(patterns, symbols)(cue, match);
}

/** {@link judgeCue} for many cues to the same patterns, which it prepares once and does not copy. */
export function createCueJudge(
  patterns: MatrixLike,
  symbols: CueOptions["symbols"] = 0,
): (cue: ArrayLike<number>, match: number | null) => Familiarity {
  const stored = Matrix.from(patterns, "patterns");
  if (stored.rows === 0) throw new InputError("patterns must hold at least one pattern.");
  const alphabets = checkVector("symbols", symbols, stored.cols);
  const rows = stored.toRows();
  const varies = varyingEntries(rows);
  const hasRivals = varies.includes(1);
  let distancesFrom: ReturnType<typeof createDistances> | undefined;

  return (cue, match) => {
    checkLength("cue", cue, stored.cols);
    if (match !== null)
      checkNumber("match", match, { min: 0, max: stored.rows - 1, integer: true });
    const known = knownEntries(cue, alphabets);
    const informative = known.entries.some((i) => varies[i] || !hasRivals);
    if (match === null || !informative) return { confidence: 0, familiar: false, informative };

    const answer = rows[match];
    distancesFrom ??= createDistances(rows, alphabets);
    const { leads, gaps } = distancesFrom(known.cue, answer);
    let margin = 1;
    for (const [b, gap] of gaps.entries()) {
      if (gap === 0 && rows[b].every((value, i) => value === answer[i])) continue;
      margin = Math.min(margin, gap > 0 ? leads[b] / gap : 0);
    }
    const agreement = agreementBeyondChance(known, answer, stored.rows);
    const confidence = Math.max(0, Math.min(margin, agreement));
    return { confidence, familiar: confidence >= FAMILIAR, informative };
  };
}

/** 1 for each entry in which some of the patterns differ. */
function varyingEntries([first, ...others]: readonly Float64Array[]): Uint8Array {
  const varies = new Uint8Array(first.length);
  for (const row of others) {
    for (let i = 0; i < row.length; i++) varies[i] |= +(row[i] !== first[i]);
  }
  return varies;
}

interface KnownEntries {
  readonly entries: Int32Array;
  readonly cue: Float64Array;
  readonly symbols: Float64Array;
}

function knownEntries(values: ArrayLike<number>, symbols: Float64Array): KnownEntries {
  const cue = new Float64Array(values);
  const entries = new Int32Array(cue.length);
  let count = 0;
  for (let i = 0; i < cue.length; i++) {
    if (Number.isFinite(cue[i])) entries[count++] = i;
    else if (!Number.isNaN(cue[i])) checkNumber(`cue[${i}], unless it is NaN,`, cue[i]);
  }
  return { entries: entries.subarray(0, count), cue, symbols };
}

/**
 * 1 if the cue equals the answer, and 0 on average if it is random. A right symbol out of q scores
 * 1 and a wrong one −1/(q − 1); each plain number scores the cosine between all of them.
 */
function agreementBeyondChance(
  { entries, cue, symbols }: KnownEntries,
  answer: Float64Array,
  patterns: number,
): number {
  let [score, variance, numbers, product, cueSquares, answerSquares] = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < entries.length; at++) {
    const i = entries[at];
    if (symbols[i] > 0) {
      const penalty = 1 / Math.max(1, symbols[i] - 1);
      score += cue[i] === answer[i] ? 1 : -penalty;
      variance += penalty;
    } else {
      numbers++;
      product += cue[i] * answer[i];
      cueSquares += cue[i] ** 2;
      answerSquares += answer[i] ** 2;
    }
  }
  const lengths = Math.sqrt(cueSquares) * Math.sqrt(answerSquares);
  score += numbers * (lengths > 0 ? product / lengths : Number(cueSquares === answerSquares));
  const agreement = score / entries.length;
  // A whole stored pattern is familiar, however short it is.
  if (entries.length === cue.length && agreement > 1 - 1e-9) return 1;
  const z = score / Math.sqrt(variance + numbers);
  const tail = Math.exp(-(z ** 2) / 2) / (z * Math.sqrt(2 * Math.PI));
  return z > 0 && patterns * tail < CHANCE ? agreement : 0;
}
