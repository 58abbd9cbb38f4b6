import type { Job } from "../sweep/plan.js";
import type { NetworkPoint } from "../sweep/grid/point.js";

/** How far a sweep, or its shard, has come. */
export interface SweepProgress {
  /** The trials that have ended, controls and those of earlier runs included. */
  readonly done: number;
  /** All trials. */
  readonly total: number;
  /** An estimate from the pace of this run, or null before its first trial ends. */
  readonly secondsLeft: number | null;
}

/** Both the spikes of a trial and the cost of a spike grow with N. */
const costOf = ({ neurons }: NetworkPoint): number => neurons ** 2;

/** Reports the start, and returns the function to call after each trial of these jobs. */
export function trackProgress(
  jobs: readonly Job[],
  total: number,
  report: (progress: SweepProgress) => void = () => {},
): (trial: NetworkPoint) => void {
  const start = performance.now();
  const cost = jobs.reduce((sum, job) => sum + job.trials.length * costOf(job.network), 0);
  let done = jobs.reduce((sum, job) => sum - job.trials.length, total);
  let spent = 0;
  report({ done, total, secondsLeft: null });
  return (trial) => {
    spent += costOf(trial);
    const seconds = (performance.now() - start) / 1000;
    report({ done: ++done, total, secondsLeft: (seconds * (cost - spent)) / spent });
  };
}
