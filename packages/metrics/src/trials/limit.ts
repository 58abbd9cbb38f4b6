import { createRandom, type Random } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Estimate } from "../statistics/estimate.js";
import { groupBy, pooledShare, tallyNetworks, type Tally, type Trial } from "./tally.js";

/** How a {@link Limit} is found. */
export interface LimitOptions {
  /** The share of cues that must be recalled. 0.9 by default. */
  readonly minRecalled?: number;
  /** The seed of the bootstrap. 0 by default. */
  readonly seed?: number;
}

/**
 * The level of load or noise at which recall first falls short.
 *
 * `value` is interpolated between the last level that passes and the first that fails. The interval
 * comes from a bootstrap over networks and their cues, and reaches out to tested levels, so it is
 * never narrower than a step of the grid. A limit above the grid is given as the highest level.
 */
export interface Limit extends Estimate {
  /**
   * What set the value.
   * - `recall`: too few cues were recalled at the next level.
   * - `control`: never-stored patterns were held at the next level.
   * - `below-range`: the lowest level fails already. The value is 0.
   * - `above-range`: every level passes. The value is the highest, and the true limit is beyond.
   */
  readonly cause: "recall" | "control" | "below-range" | "above-range";
}

/** What was measured at one load, or one share of flips. */
export interface Level {
  readonly at: number;
  readonly networks: readonly Tally[];
  /** Whether the never-stored control passes, given a way to pool its networks. */
  readonly passesControl?: (shareOf: Pooling) => boolean;
}

type Pooling = (networks: readonly Tally[]) => number;

const RESAMPLES = 1000;

/** The trials tallied at each value of `axis`, rising. */
export function tallyLevels<Axis extends string>(
  trials: readonly (Trial & Record<Axis, number>)[],
  axis: Axis,
): Level[] {
  const groups = groupBy(trials, (trial) =>
    checkNumber(`A trial's ${axis}`, trial[axis], { min: 0 }),
  );
  return [...groups]
    .map(([at, own]) => ({ at, networks: tallyNetworks(own) }))
    .sort((a, b) => a.at - b.at);
}

/** The limit of rising levels. */
export function findLimit(
  levels: readonly Level[],
  { minRecalled = 0.9, seed = 0 }: LimitOptions,
): Limit {
  checkNumber("minRecalled", minRecalled, { above: 0, max: 1 });
  const random = createRandom(seed, "bootstrap");
  const resample: Pooling = (networks) => resampledShare(networks, random);
  const measured = crossing(levels, minRecalled, pooledShare);
  const draws = Array.from({ length: RESAMPLES }, () => crossing(levels, minRecalled, resample));
  const lows = Float64Array.from(draws, (draw) => draw.low).sort();
  const highs = Float64Array.from(draws, (draw) => draw.high).sort();
  const tail = 0.025 * RESAMPLES;
  return {
    ...measured,
    low: Math.min(measured.low, lows[tail]),
    high: Math.max(measured.high, highs[RESAMPLES - 1 - tail]),
  };
}

/**
 * The first failure. Its interval runs from the level before it to the level after the last pass:
 * in noisy data the first failure alone comes too early.
 */
function crossing(levels: readonly Level[], minRecalled: number, shareOf: Pooling): Limit {
  const results = levels.map(({ at, networks, passesControl }) => {
    const share = shareOf(networks);
    const isFrozen = passesControl?.(shareOf) === false;
    return { at, share, isFrozen, passes: share >= minRecalled && !isFrozen };
  });
  const afterLastPass = results.findLastIndex(({ passes }) => passes) + 1;
  const high = results[Math.min(afterLastPass, results.length - 1)].at;
  const first = results.findIndex(({ passes }) => !passes);
  if (first === -1) return { value: high, low: high, high, cause: "above-range" };
  if (first === 0) return { value: 0, low: 0, high, cause: "below-range" };
  const [{ at: low, share }, failed] = [results[first - 1], results[first]];
  // The recall of a frozen network means nothing, so there is nothing to interpolate.
  if (failed.isFrozen) return { value: low, low, high, cause: "control" };
  const value = low + ((failed.at - low) * (share - minRecalled)) / (share - failed.share);
  return { value, low, high, cause: "recall" };
}

/** Draws networks with replacement, and then the cues of each. */
function resampledShare(networks: readonly Tally[], random: Random): number {
  return pooledShare(
    networks.map(() => {
      const tally = networks[random.integer(networks.length)];
      const { successes, trials } = tally;
      if (successes === 0 || successes === trials) return tally;
      let drawn = 0;
      for (let cue = 0; cue < trials; cue++) if (random.uniform() * trials < successes) drawn++;
      return { successes: drawn, trials };
    }),
  );
}
