/**
 * Parameter sweeps of spiking memories. This entry runs in a browser; threads, folders and Redis
 * are in `@spikehedron/experiments/node`.
 * @module
 */
export { hopfield } from "./figures/shapes/hopfield.js";
export type { SweepGrid, SweepProtocol, SweepSettings } from "./sweep/grid/grid.js";
export type { CuePoint, NetworkPoint, SweepPoint } from "./sweep/grid/point.js";
export { runTrials, type TrialOptions } from "./sweep/run-trials.js";
export { summarizeSweep, type PointSummary, type SweepSummary } from "./sweep/summarize-sweep.js";
export type { SweepTrial, TrialCoordinates, TrialOutcome } from "./sweep/trial.js";
