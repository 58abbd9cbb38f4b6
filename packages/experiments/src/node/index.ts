/**
 * Sweeps on threads, shards and Redis, and the figures of the paper. This entry needs Node.
 * @module
 */
export {
  figureNames,
  writeFigure,
  type FigureOptions,
  type WrittenFigure,
} from "./figures/write-figure.js";
export type { SweepManifest } from "./folder/manifest.js";
export { mergeSweep, type MergeOptions } from "./sweeps/merge-sweep.js";
export type { SweepProgress } from "./progress.js";
export { readSweep, type ReadOptions } from "./sweeps/read-sweep.js";
export { runSweep, type Shard, type SweepOptions } from "./sweeps/run-sweep.js";
export { runWorker } from "./redis/run-worker.js";
export type { WorkerOptions } from "./redis/worker-options.js";
export type { SweepResult } from "./sweeps/sweep-result.js";
