import { checkGrid } from "../../sweep/grid/check-grid.js";
import type { SweepGrid } from "../../sweep/grid/grid.js";
import { Ledger } from "../../sweep/ledger.js";
import { planNetworks } from "../../sweep/plan.js";
import { AXES } from "../../sweep/grid/point.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { trackProgress, type SweepProgress } from "../progress.js";
import { runLocally } from "../threads/run-locally.js";

interface GridOptions {
  readonly workers: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SweepProgress) => void;
}

/** Runs several grids on one pool of threads. The trials are sorted, whichever thread ran them. */
export async function runGrids(
  grids: readonly SweepGrid[],
  { workers, signal, onProgress }: GridOptions,
): Promise<SweepTrial[]> {
  const jobs = grids
    .map((grid) => checkGrid(grid))
    .flatMap((settings) => new Ledger(settings).jobs(planNetworks(settings)))
    // The largest go first, so that no thread is left with one at the end.
    .sort((a, b) => b.network.neurons - a.network.neurons);
  const total = jobs.reduce((sum, job) => sum + job.trials.length, 0);
  const advance = trackProgress(jobs, total, onProgress);
  const trials: SweepTrial[] = [];
  function onTrial(trial: SweepTrial): void {
    trials.push(trial);
    advance(trial);
  }
  await runLocally(jobs, { workers, modules: new Map(), signal, onTrial });
  return trials.sort(compareTrials);
}

function compareTrials(a: SweepTrial, b: SweepTrial): number {
  for (const key of ["control", ...AXES, "trial", "seed"] as const) {
    if (a[key] === b[key]) continue;
    // A number sorts before "auto".
    const [x = 0, y = 0] =
      typeof a[key] === typeof b[key] ? [a[key], b[key]] : [typeof a[key], typeof b[key]];
    return x < y ? -1 : 1;
  }
  return 0;
}
