/**
 * Overlap, recall verdicts, capacity, basin size and spike-train statistics.
 * @module
 */
export { meanEstimate, shareEstimate, type Estimate } from "./estimate.js";
export { judge, type JudgeOptions, type Outcome, type Verdict } from "./judge.js";
export { overlap, overlapTraces } from "./overlap.js";
export { wrongBits } from "./wrong-bits.js";
