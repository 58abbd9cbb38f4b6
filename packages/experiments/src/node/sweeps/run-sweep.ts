import { randomUUID } from "node:crypto";
import { availableParallelism, hostname } from "node:os";
import { resolve } from "node:path";
import { lengthForNeurons, type Shape } from "@spikehedron/geometry";
import { isShapePath } from "@spikehedron/geometry/internal";
import { checkNumber } from "@spikehedron/linalg/checks";
import { checkGrid } from "../../sweep/grid/check-grid.js";
import type { SweepGrid, SweepSettings } from "../../sweep/grid/grid.js";
import { Ledger } from "../../sweep/ledger.js";
import { shapeOf } from "../../sweep/grid/named-shapes.js";
import { planNetworks, planTrials, type PlannedNetwork } from "../../sweep/plan.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { checkSameRelease, claimFolder, doubtAboutImports } from "../folder/claim-folder.js";
import { createManifest, type SweepManifest } from "../folder/manifest.js";
import { openPart, readParts } from "../folder/parts.js";
import { trackProgress, type SweepProgress } from "../progress.js";
import type { ReadOptions } from "./read-sweep.js";
import type { Dispatcher } from "../redis/dispatcher.js";
import { runLocally } from "../threads/run-locally.js";
import { findModules, shapeOfName, moduleName } from "../shapes/shape-modules.js";
import type { ShapeModules } from "../shapes/shape-modules.js";
import { conclude, type SweepResult } from "./sweep-result.js";
import { MAX_THREADS } from "../threads/thread-pool.js";

/** One of several equal parts of a sweep. */
export interface Shard {
  /** Which part, from 1 to `count`. 0 is the same as `count`, so you may count from 0. */
  readonly index: number;
  /** The number of parts. */
  readonly count: number;
}

/** Where and how a sweep runs. None of it changes a result. */
export interface SweepOptions extends ReadOptions {
  /** Where trials are saved as they end, and resumed from. Without one, nothing is written. */
  readonly folder?: string;
  /** The number of threads: by default one per core. With 0, trials run in the calling thread. */
  readonly workers?: number;
  /** Runs only this part of the networks. */
  readonly shard?: Shard;
  /** The URL of a Redis server. Its workers then run the trials, and `workers` has no effect. */
  readonly redis?: string;
  /** Stops the sweep, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called at the start, and after each trial. */
  readonly onProgress?: (progress: SweepProgress) => void;
}

/**
 * Runs the trials of a grid that its folder lacks, and writes the tables. A value of the `shape`
 * axis may be the path of a module whose default export is a shape.
 * @example
 * ```ts
 * import { runSweep } from "@spikehedron/experiments/node";
 *
 * const grid = { neurons: 100, load: 0.05, flip: 0.1, trials: 4, networks: 1 };
 * const { summary } = await runSweep(grid, { workers: 1 });
 * console.log(summary?.points[0].recalled.value); // → 1
 * ```
 */
export async function runSweep(grid: SweepGrid, options: SweepOptions = {}): Promise<SweepResult> {
  const { folder, redis, shard, workers = availableParallelism(), signal, onWarning } = options;
  checkNumber("workers", workers, { min: 0, max: MAX_THREADS, integer: true });
  const { settings, modules } = await prepare(grid);
  const networks = networksOf(settings, shard);
  if (networks.length === 0)
    onWarning?.("This shard is empty: there are more shards than networks.");
  const wanted = createManifest(settings, modules);
  const ledger = new Ledger(settings);
  const dispatcher = redis === undefined ? undefined : await connectDispatcher(redis, options);
  try {
    const manifest = folder === undefined ? wanted : claimFolder(folder, wanted);
    if (folder !== undefined) readParts(folder, ledger, onWarning);
    const jobs = ledger.jobs(networks);
    if (folder !== undefined && jobs.length > 0) checkSameRelease(folder, manifest, wanted);
    const doubt = folder && doubtAboutImports(folder, manifest, wanted);
    if (doubt) onWarning?.(doubt);

    const save = folder === undefined ? undefined : openPart(folder);
    const total = networks.reduce((sum, network) => sum + planTrials(settings, network).length, 0);
    const advance = trackProgress(jobs, total, options.onProgress);
    const onTrial = (trial: SweepTrial): void => {
      if (!ledger.add(trial, "A worker's reply")) return;
      save?.([trial]);
      advance(trial);
    };
    const place = folder === undefined ? randomUUID() : resolve(folder);
    const identity = JSON.stringify([hostname(), place, shard]);
    await (dispatcher?.run(jobs, { manifest, modules, ledger, identity, onTrial }) ??
      runLocally(jobs, { workers, modules, signal, onTrial }));
    return finish(manifest, ledger, folder);
  } finally {
    dispatcher?.close();
  }
}

async function connectDispatcher(url: string, options: SweepOptions): Promise<Dispatcher> {
  return (await import("../redis/dispatcher.js")).Dispatcher.connect(url, options);
}

/**
 * Shards that share a folder may end together. Each looks again after it has written its tables,
 * so the last to write has seen every trial.
 */
function finish(manifest: SweepManifest, ledger: Ledger, folder?: string): SweepResult {
  const result = conclude(manifest, ledger, folder);
  if (folder === undefined || ledger.isComplete) return result;
  readParts(folder, ledger);
  return ledger.isComplete ? conclude(manifest, ledger, folder) : result;
}

/** Checks the grid and its shapes before anything is written. */
async function prepare(
  grid: SweepGrid,
): Promise<{ settings: SweepSettings; modules: ShapeModules }> {
  const shapes = [grid?.shape ?? []].flat();
  const modules = findModules(shapes.filter(isShapePath));
  const shape = shapes.map((each) => (isShapePath(each) ? moduleName(each) : each));
  const own: Record<string, Shape> = {};
  for (const name of modules.keys()) own[name] = await shapeOfName(name, modules);
  const settings = checkGrid(modules.size > 0 ? { ...grid, shape } : grid, own);
  for (const name of settings.shape) lengthForNeurons(shapeOf(name, own), settings.neurons[0]);
  return { settings, modules };
}

/** Shards take networks in turn. The largest run first, so that no thread is left with one last. */
function networksOf(settings: SweepSettings, shard = { index: 1, count: 1 }): PlannedNetwork[] {
  const count = checkNumber("The number of shards", shard.count, { min: 1, integer: true });
  const index = checkNumber("The shard", shard.index, { min: 0, max: count, integer: true });
  return planNetworks(settings)
    .filter((_, position) => (position + 1) % count === index % count)
    .sort((a, b) => b.neurons - a.neurons || b.load - a.load);
}
