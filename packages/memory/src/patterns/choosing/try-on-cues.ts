import { createRandom, deriveSeed, type Matrix } from "@spikehedron/linalg";
import { corrupt } from "../recalling/corrupt.js";
import { Stored } from "../recalling/stored.js";
import type { CheckOptions } from "../storing/design.js";
import { comesBack } from "../tuning/comes-back.js";
import type { LearnedDesign, Tuned } from "../tuning/tune.js";
import type { Contest } from "./contest.js";

/** How a network did on noisy cues. */
export interface Score {
  readonly tried: number;
  readonly recalled: number;
  /** Whether it recalled the share that the contest asks for. */
  readonly passes: boolean;
}

const CUES = { fewest: 24, most: 200, perPattern: 4 };
/** Voltage updates to spend on a shape. Counting work keeps the result the same on any machine. */
const BUDGET = 4e9;
/** A cue is clear if it has gone at most this share of the way to any other pattern. */
const CLEAR = 0.375;

/**
 * Recalls seeded noisy cues from a stream of their own, and stops once too many have failed. The
 * last shape has no rival left, so it gets only a few.
 */
export function tryOnCues(
  { shape, placement }: LearnedDesign,
  { wired, active, rate }: Tuned,
  contest: Contest,
  options: Omit<CheckOptions, "shape"> & { readonly isLast: boolean },
): Score {
  const { patterns } = placement;
  const { seed = 0, keyLength: within = patterns.cols, isLast, onProgress } = options;
  const cost = active * rate * wired.plan.timing.shortest * wired.network.size;
  const wanted = Math.min(CUES.most, CUES.perPattern * patterns.rows, Math.floor(BUDGET / cost));
  const total = isLast ? CUES.fewest : Math.max(CUES.fewest, wanted);
  const allowed = Math.floor((1 - contest.pass) * total + 1e-9);
  const stored = new Stored(patterns, wired, { findsConfidence: false });
  const targets = createRandom(seed, "auto targets").sample(patterns.rows, patterns.rows);

  const recalls = (cue: Float64Array, target: number): boolean =>
    comesBack({ stored }, { wired }, cue, { target });

  let [recalled, failed] = [0, 0];
  for (let done = 0; done < total && (failed <= allowed || done < CUES.fewest); done++) {
    onProgress?.({ step: `trying the shape ${shape.name}`, done, total });
    const target = targets[done % targets.length];
    const pattern = patterns.row(target);
    const { half, ...damage } = contest.damage(done);
    const cue = corrupt(wired, pattern, {
      ...damage,
      within,
      seed: deriveSeed(seed, "auto", done),
    }).fill(NaN, within);
    for (let i = 0; half !== undefined && i < Math.floor(within / 2); i++) {
      cue[(half + i) % within] = NaN;
    }
    if (recalls(cue, target)) recalled++;
    // A cue that the damage has made ambiguous does not count, unless the pattern itself is lost.
    else if (
      isClear(cue, pattern, patterns, wired.codec.extent?.scale) ||
      !recalls(pattern, target)
    )
      failed++;
  }
  return { tried: recalled + failed, recalled, passes: failed <= allowed };
}

/** Whether the cue, over its known entries, is well on its pattern's side of every other pattern. */
function isClear(cue: Float64Array, own: Float64Array, patterns: Matrix, scale = 1): boolean {
  return patterns.toRows().every((other) => {
    let along = 0;
    let gap = 0;
    for (let k = 0; k < cue.length; k++) {
      const toOther = Number.isNaN(cue[k]) ? 0 : (other[k] - own[k]) / scale;
      if (toOther !== 0) along += (toOther * (cue[k] - own[k])) / scale;
      gap += toOther * toOther;
    }
    return gap > 0 ? along <= CLEAR * gap : other.every((value, k) => value === own[k]);
  });
}
