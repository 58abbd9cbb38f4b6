import { meanEstimate, recallShare, type Estimate } from "@spikehedron/metrics";

/** One cue given to one network. */
export interface Scored {
  network: number;
  recalled: boolean;
  overlap: number;
}

export interface Summary {
  networks: number;
  /** The share of cues that ended on their pattern with every bit right. */
  recalled: Estimate;
  overlap: Estimate;
}

/** The items with each key, in the order that the keys first appear. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The mean of a measure, with an interval over networks: one network's cues are not independent. */
export function meanOverNetworks<Trial extends { network: number }>(
  trials: readonly Trial[],
  measure: (trial: Trial) => number,
): Estimate {
  const networks = groupBy(trials, ({ network }) => network);
  return meanEstimate(networks.map((own) => meanEstimate(own.map(measure)).value));
}

export function summarize(trials: readonly Scored[]): Summary {
  const { value, low, high } = meanOverNetworks(trials, ({ overlap }) => overlap);
  return {
    networks: new Set(trials.map(({ network }) => network)).size,
    recalled: recallShare(trials),
    overlap: { value, low: Math.max(-1, low), high: Math.min(1, high) },
  };
}
