import type { Placement } from "@spikehedron/geometry";
import type { Learned } from "@spikehedron/learning";
import { deriveSeed } from "@spikehedron/linalg";
import { networkOf } from "../../wiring/wired-network.js";
import { corrupt } from "../recalling/corrupt.js";
import { startRecall, storedAs } from "../recalling/live-recall.js";

/**
 * Places in the window, from low (0) to high (1). The first is the one to beat. Higher resets
 * correct more errors, but need a high rate, at which single spikes shake the voltages less.
 */
const CANDIDATES = { slow: [0.8, 0.9, 0.65, 0.45], fast: [0.9, 0.95, 0.8, 0.6] };
const FAST_RATE = 30;
const DURATION = 5;
const CUES = { fewest: 5, most: 24 };

/** Voltage updates to spend. Counting work, not time, keeps the result the same on any machine. */
const BUDGET = 1.5e9;

/**
 * The reset in the window that recalls the most noisy cues. The noise follows a staircase, to stay
 * near the edge of the basins, where resets differ. The cues come from a stream of their own. A
 * network too large for a short search takes the first candidate.
 */
export function tuneReset(
  placement: Placement,
  learned: Learned,
  { rate, seed }: { readonly rate: number; readonly seed: number },
): number {
  const { low, high } = learned.window;
  if (!(low < high && high < Infinity)) return high > 0.1 && high < Infinity ? 0.8 * high : 1;
  const bottom = Math.max(low, high - 2 * Math.max(1, Math.abs(high)));
  const resets = CANDIDATES[rate < FAST_RATE ? "slow" : "fast"].map((place) =>
    Number((bottom + place * (high - bottom)).toPrecision(4)),
  );

  const { embedding, polytope, patterns, active, dead } = placement;
  // Setting the cue and reading out cost about as much as 30 spikes for each rank of D.
  const spikes = active[0].length * rate * DURATION + 30 * learned.decoders.right.rows;
  const updatesPerCue = resets.length * spikes * polytope.encoders.rows;
  const cues = Math.min(CUES.most, Math.floor(BUDGET / updatesPerCue));
  if (cues < CUES.fewest) return resets[0];

  const stored = storedAs(patterns, placement);
  const candidates = resets.map((reset) => {
    const { weights, drive } = learned.wire({ reset, rate });
    const network = networkOf(weights, drive);
    return { network, embedding, polytope, decoders: learned.decoders, rate, dead };
  });
  // A head start of one and a half cues keeps chance from displacing the first candidate.
  const scores = resets.map((_, i): number => (i === 0 ? 1.5 : 0));
  let flip = 0.25;
  for (let trial = 0; trial < cues; trial++) {
    const target = trial % patterns.rows;
    const noise = { flip, seed: deriveSeed(seed, "tune reset", trial) };
    const cue = embedding.encodeCue(corrupt(embedding, patterns.row(target), noise));
    const successes = candidates.map((wired) => {
      const live = startRecall(wired, stored, cue, { target });
      live.advance(DURATION);
      return live.read().outcome === "recalled";
    });
    successes.forEach((success, i) => (scores[i] += Number(success)));
    const direction = Math.sign(successes.filter(Boolean).length - resets.length / 2);
    flip = Math.min(0.5, Math.max(0, flip + direction * Math.max(0.015, 0.12 / (trial + 1))));
  }
  return resets[scores.indexOf(Math.max(...scores))];
}
