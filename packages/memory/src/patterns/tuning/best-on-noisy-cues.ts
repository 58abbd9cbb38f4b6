import { deriveSeed } from "@spikehedron/linalg";
import type { Tuning } from "../../circuits/circuit.js";
import { corrupt } from "../recalling/corrupt.js";
import { comesBack } from "./comes-back.js";
import type { Candidate, TestBench } from "./test-bench.js";

const CUES = { fewest: 5, most: 24 };

/**
 * The setting that recalls the most noisy cues. The noise follows a staircase, to stay near the
 * edge of the basins, where settings differ. The cues come from a stream of their own. A network
 * too large for a short search takes the first setting.
 */
export function bestOnNoisyCues(bench: TestBench, tunings: readonly Tuning[]): Candidate {
  const first = bench.build(tunings[0]);
  const duration = first.wired.plan.timing.shortest + 1;
  const affordable = Math.floor(bench.affordableRecalls(first, duration) / tunings.length);
  const cues = Math.min(CUES.most, affordable);
  if (tunings.length === 1 || cues < CUES.fewest) return first;

  const { patterns } = bench.placement;
  const candidates = [first, ...tunings.slice(1).map((tuning) => bench.build(tuning))];
  // A head start of one and a half cues keeps chance from displacing the first candidate.
  const scores = candidates.map((_, i): number => (i === 0 ? 1.5 : 0));
  let flip = 0.25;
  for (let trial = 0; trial < cues; trial++) {
    const target = trial % patterns.rows;
    const noise = { flip, seed: deriveSeed(bench.seed, "tune reset", trial) };
    const cue = corrupt(first.wired, patterns.row(target), noise);
    const successes = candidates.map((each) => comesBack(bench, each, cue, { target, duration }));
    successes.forEach((success, i) => (scores[i] += Number(success)));
    const direction = Math.sign(successes.filter(Boolean).length - candidates.length / 2);
    flip = Math.min(0.5, Math.max(0, flip + direction * Math.max(0.015, 0.12 / (trial + 1))));
  }
  return candidates[scores.indexOf(Math.max(...scores))];
}
