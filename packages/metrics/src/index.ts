/**
 * Overlap, recall verdicts, capacity, basin size and spike-train statistics.
 * @module
 */
export { basinSize, type FlipTrial } from "./trials/basin-size.js";
export type { BinnedWindow } from "./spikes/bin-counts.js";
export { boundaryDistances, type Boundary } from "./recall/boundary-distances.js";
export { capacity, type CapacityOptions, type LoadTrial } from "./trials/capacity.js";
export { meanEstimate, shareEstimate, type Estimate } from "./statistics/estimate.js";
export { fanoFactors } from "./spikes/fano-factors.js";
export { firingRates } from "./spikes/firing-rates.js";
export { intervalCvs } from "./spikes/interval-cvs.js";
export { judgeCue, type CueOptions, type Familiarity } from "./recall/confidence.js";
export { judge, type JudgeOptions, type Outcome, type Verdict } from "./recall/judge.js";
export type { Limit, LimitOptions } from "./trials/limit.js";
export {
  neverStoredControl,
  type Control,
  type ControlOptions,
} from "./trials/never-stored-control.js";
export { overlap, overlapTraces } from "./recall/overlap.js";
export { pairwiseCorrelations, type CorrelationOptions } from "./spikes/pairwise-correlations.js";
export { recallShare } from "./trials/recall-share.js";
export type { SpikeList, SpikeWindow } from "./spikes/spike-trains.js";
export type { Trial } from "./trials/tally.js";
export { untilRecall, type RecallCost, type RecordedRun } from "./recall/until-recall.js";
export { wrongBits } from "./recall/wrong-bits.js";
