import { meanEstimate, recallShare, type Estimate } from "@spikehedron/metrics";
import { group } from "d3-array";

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

/** The mean of a measure, with an interval over networks: one network's cues are not independent. */
function meanOverNetworks<Trial extends { network: number }>(
  trials: readonly Trial[],
  measure: (trial: Trial) => number,
): Estimate {
  const networks = [...group(trials, ({ network }) => network).values()];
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
