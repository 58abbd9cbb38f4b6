/**
 * Sweeps on threads, shards and Redis, and the figures of the paper. This entry needs Node.
 * @module
 */
export { figureNames, writeFigure, type FigureOptions, type WrittenFigure } from "./figures.js";
export type { SweepManifest } from "./folder/manifest.js";
export { mergeSweep, type MergeOptions } from "./merge-sweep.js";
export type { SweepProgress } from "./progress.js";
export { readSweep, type ReadOptions } from "./read-sweep.js";
export { runSweep, type Shard, type SweepOptions } from "./run-sweep.js";
export { runWorker, type WorkerOptions } from "./run-worker.js";
export type { SweepResult } from "./sweep-result.js";
