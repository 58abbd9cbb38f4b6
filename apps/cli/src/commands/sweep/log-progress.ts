import type { SweepProgress } from "@spikehedron/experiments/node";
import { note } from "../../terminal/print.js";
import { hasStatusLine } from "../../terminal/status-line.js";

const INTERVAL_MS = 30_000;

/** Where there is no terminal for a bar, as in the log of a batch job, writes a line now and then. */
export function logProgress(): (progress: SweepProgress) => void {
  let last = performance.now();
  return ({ done, total, secondsLeft }) => {
    if (hasStatusLine() || secondsLeft === null) return;
    if (performance.now() - last < INTERVAL_MS) return;
    last = performance.now();
    note(`${done}/${total} trials, about ${Math.ceil(secondsLeft / 60)} min left`);
  };
}
