/**
 * Overlap, recall verdicts, capacity, basin size and spike-train statistics.
 * @module
 */
export { basinSize, type FlipTrial } from "./basin-size.js";
export type { BinnedWindow } from "./bin-counts.js";
export { boundaryDistances, type Boundary } from "./boundary-distances.js";
export { capacity, type CapacityOptions, type LoadTrial } from "./capacity.js";
export { meanEstimate, shareEstimate, type Estimate } from "./estimate.js";
export { fanoFactors } from "./fano-factors.js";
export { firingRates } from "./firing-rates.js";
export { intervalCvs } from "./interval-cvs.js";
export { judge, type JudgeOptions, type Outcome, type Verdict } from "./judge.js";
export type { Limit, LimitOptions } from "./limit.js";
export { neverStoredControl, type Control, type ControlOptions } from "./never-stored-control.js";
export { overlap, overlapTraces } from "./overlap.js";
export { pairwiseCorrelations, type CorrelationOptions } from "./pairwise-correlations.js";
export { recallShare } from "./recall-share.js";
export type { SpikeList, SpikeWindow } from "./spike-trains.js";
export type { Trial } from "./tally.js";
export { untilRecall, type RecallCost, type RecordedRun } from "./until-recall.js";
export { wrongBits } from "./wrong-bits.js";
