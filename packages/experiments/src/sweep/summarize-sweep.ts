import { basinSize, capacity, meanEstimate, recallShare } from "@spikehedron/metrics";
import type { Estimate, Limit, Trial } from "@spikehedron/metrics";
import { group as groupBy } from "d3-array";
import { AXES, type Axis, type SweepPoint } from "./grid/point.js";
import type { SweepTrial } from "./trial.js";

/** The trials of one point, pooled. Intervals are 95%, and allow for cues that share a network. */
export interface PointSummary extends SweepPoint {
  /** The number of cues. */
  readonly trials: number;
  /** The number of networks. */
  readonly networks: number;
  /** How many of those could not store their patterns. Their cues count as not recalled. */
  readonly unstorable: number;
  /** The share of cues that were recalled with every entry right. */
  readonly recalled: Estimate;
  /** The mean overlap of the networks that ran, or null if none did. */
  readonly overlap: Estimate | null;
  /** The share of never-stored patterns that were held, or null if none was tried. */
  readonly held: Estimate | null;
}

/** What a sweep found. */
export interface SweepSummary {
  /** One entry for each point of the grid. */
  readonly points: PointSummary[];
  /**
   * The load up to which 90% of cues are recalled and at most 5% of never-stored patterns are
   * held, at each setting of the other axes. Empty if only one load was tried.
   */
  readonly capacities: (Omit<SweepPoint, "load"> & Limit)[];
  /** The share of flips up to which 90% of cues are recalled. Empty if only one was tried. */
  readonly basins: (Omit<SweepPoint, "flip"> & Limit)[];
}

/** Pools the trials of a sweep, finished or not. Entries come in the order of their first trials. */
export function summarizeSweep(trials: readonly SweepTrial[]): SweepSummary {
  const cues = trials.filter(({ control }) => !control);
  const controls = groupByPoint(
    trials.filter(({ control }) => control),
    ["flip", "erase"],
  );
  const controlsAt = (point: SweepPoint): SweepTrial[] =>
    controls.get(keyOf(point, ["flip", "erase"])) ?? [];

  function capacityOf(group: SweepTrial[]): Limit {
    const perLoad = [...groupByPoint(group, []).values()].map(([first]) => controlsAt(first));
    const isControlled = perLoad.every((own) => own.length > 0);
    return capacity(scored(group), { controls: isControlled ? scored(perLoad.flat()) : undefined });
  }

  return {
    points: [...groupByPoint(cues, []).values()].map((own) =>
      summarizePoint(own, controlsAt(own[0])),
    ),
    capacities: limitsAlong("load", cues, capacityOf),
    basins: limitsAlong("flip", cues, (group) => basinSize(scored(group))),
  };
}

function summarizePoint(cues: SweepTrial[], controls: SweepTrial[]): PointSummary {
  const networks = [...new Set(cues.map(({ network }) => network))].map((network) =>
    cues.filter((cue) => cue.network === network),
  );
  const overlaps = networks
    .map((own) => own.flatMap(({ overlap }) => overlap ?? []))
    .filter((own) => own.length > 0)
    .map((own) => meanEstimate(own).value);
  const tried = controls.filter(({ outcome }) => outcome !== "unstorable" && outcome !== "skipped");
  return {
    ...without(cues[0], []),
    trials: cues.length,
    networks: networks.length,
    unstorable: networks.filter(([first]) => first.outcome === "unstorable").length,
    recalled: recallShare(scored(cues)),
    overlap: overlaps.length > 0 ? asCosine(meanEstimate(overlaps)) : null,
    held: tried.length > 0 ? recallShare(scored(tried)) : null,
  };
}

function asCosine({ value, low, high }: Estimate): Estimate {
  return { value, low: Math.max(-1, low), high: Math.min(1, high) };
}

function limitsAlong<A extends Axis>(
  axis: A,
  cues: SweepTrial[],
  limitOf: (group: SweepTrial[]) => Limit,
): (Omit<SweepPoint, A> & Limit)[] {
  return [...groupByPoint(cues, [axis]).values()]
    .filter((group) => group.some((cue) => cue[axis] !== group[0][axis]))
    .map((group) => ({ ...without(group[0], [axis]), ...limitOf(group) }));
}

/** Trials as the metrics take them, where a control that was held counts as recalled. */
function scored(trials: SweepTrial[]): (Trial & Pick<SweepPoint, "load" | "flip">)[] {
  return trials.map(({ network, load, flip, outcome }) => {
    return { network, load, flip, recalled: outcome === "recalled" || outcome === "held" };
  });
}

function without<A extends Axis>(point: SweepPoint, ignored: readonly A[]): Omit<SweepPoint, A> {
  const kept = AXES.filter((axis) => !ignored.includes(axis as A));
  return Object.fromEntries(kept.map((axis) => [axis, point[axis]])) as Omit<SweepPoint, A>;
}

function keyOf(point: SweepPoint, ignored: readonly Axis[]): string {
  return AXES.map((axis) => (ignored.includes(axis) ? "" : point[axis])).join();
}

/** The trials that agree on every axis but the ignored ones. */
function groupByPoint(trials: SweepTrial[], ignored: readonly Axis[]): Map<string, SweepTrial[]> {
  return groupBy(trials, (trial) => keyOf(trial, ignored));
}
