import { hopfield } from "@spikehedron/experiments";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { createRandom, deriveSeed } from "@spikehedron/linalg";
import { shareEstimate, wrongBits } from "@spikehedron/metrics";
import { CUES, type Conditions, type Measurement } from "./measure-load.js";
import { patternCount } from "./settings.js";

/** The baseline: a classical Hopfield network of as many units, with its best rule. */
export function measureHopfield(conditions: Conditions): Measurement {
  const { neurons, load, flip } = conditions;
  const seed = deriveSeed(conditions.seed, load, "hopfield");
  const patterns = randomPatterns(cube(), {
    count: patternCount(conditions),
    length: neurons,
    seed,
  });
  const recall = hopfield(patterns, "pseudoinverse");
  const random = createRandom(seed, "cues");
  let recalled = 0;
  for (let i = 0; i < CUES; i++) {
    const pattern = patterns.row(i % patterns.rows);
    const cue = pattern.slice();
    for (const bit of random.sample(neurons, Math.round(flip * neurons))) cue[bit] *= -1;
    if (wrongBits(recall(cue, deriveSeed(seed, i)), pattern) === 0) recalled++;
  }
  return { share: shareEstimate(recalled, CUES), attempts: [], controls: [] };
}
