import type { Tuning } from "../../circuits/circuit.js";
import { comesBack } from "./comes-back.js";
import type { Candidate, TestBench } from "./test-bench.js";

/** What came of giving a network its own patterns as cues. */
export interface Holding {
  /** How many were tried. */
  readonly tried: number;
  /** Those of them that did not come back with every entry right. */
  readonly lost: readonly number[];
}

const MOST_TRIED = 32;
/** With this many lost, trying more would add nothing. */
const MOST_LOST = 10;

/**
 * Tries a network on its own patterns, or on evenly spaced ones if they are many. If it loses any,
 * the first of the other settings that loses none takes its place.
 * @returns No holding if the network is too large to try.
 */
export function holdPatterns(
  bench: TestBench,
  first: Candidate,
  others: () => readonly Tuning[],
): { candidate: Candidate; holding?: Holding } {
  const { patterns } = bench.placement;
  const affordable = bench.affordableRecalls(first, first.wired.plan.timing.shortest);
  const count = Math.min(patterns.rows, MOST_TRIED, Math.ceil(affordable - 0.1));
  if (count < 1) return { candidate: first };
  const sample = Array.from({ length: count }, (_, i) => Math.floor((i * patterns.rows) / count));
  const holds = (candidate: Candidate, target: number): boolean =>
    comesBack(bench, candidate, patterns.row(target), { target });

  const lost: number[] = [];
  let tried = 0;
  for (; tried < count && lost.length < MOST_LOST; tried++) {
    if (!holds(first, sample[tried])) lost.push(sample[tried]);
  }
  // The lost patterns go first, so that a setting that fails mostly costs one recall.
  const hardestFirst = [...new Set([...lost, ...sample])];
  for (const tuning of lost.length > 0 ? others().slice(0, Math.ceil(affordable)) : []) {
    const candidate = bench.build(tuning);
    if (hardestFirst.every((target) => holds(candidate, target))) {
      return { candidate, holding: { tried: count, lost: [] } };
    }
  }
  return { candidate: first, holding: { tried, lost } };
}
