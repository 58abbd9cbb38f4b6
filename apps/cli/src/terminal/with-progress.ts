import type { StepProgress } from "@spikehedron/geometry";
import { clearStatus, hasStatusLine, showStatus, statusWidth } from "./status-line.js";

/** How much of some work is done. */
export interface Progress {
  readonly done: number;
  readonly total: number;
  /** For work of uneven pieces, which knows better than the bar. Null while it cannot tell. */
  readonly secondsLeft?: number | null;
}

/** Moves a progress bar. */
export type OnProgress = (progress: Progress) => void;

/** Work that ends within this many milliseconds shows no bar. */
const PATIENCE = 300;
/** The most characters in the bar itself. */
const BAR_WIDTH = 30;

/**
 * Does some work under a progress bar with the time left. The bar goes to stderr, only on a
 * terminal, and is cleared at the end, also when the work fails.
 * @param unit - What is counted, such as "cues".
 */
export async function withProgress<T>(
  unit: string,
  work: (onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  if (!hasStatusLine()) return work(() => {});
  const started = performance.now();
  try {
    return await work(({ done, total, secondsLeft }) => {
      const spent = performance.now() - started;
      if (spent < PATIENCE) return;
      const atThisPace = (spent / 1000 / done) * (total - done);
      const left = timeLeft(secondsLeft === undefined ? atThisPace : secondsLeft);
      showStatus(withBar(`${done}/${total} ${unit}${left}`, done / total));
    });
  } finally {
    clearStatus();
  }
}

/** The step that is on the status line. */
let shownStep: string | undefined;

/**
 * Shows what a store is doing, until more is printed. A new step shows at once, since the next word
 * of it may be long in coming.
 */
export function showStep({ step, done, total }: StepProgress): void {
  if (!hasStatusLine()) return;
  if (step !== shownStep) clearStatus();
  shownStep = step;
  showStatus(total > 1 ? withBar(`${done}/${total} ${step}`, done / total) : `${step}…`);
}

/** In a narrow window, the bar gives way to the figures. */
function withBar(figures: string, share: number): string {
  const width = Math.max(0, Math.min(BAR_WIDTH, statusWidth() - figures.length - 1));
  const bar = "█".repeat(Math.floor(width * Math.min(1, share))).padEnd(width, "░");
  return `${bar} ${figures}`.trimStart();
}

function timeLeft(seconds: number | null): string {
  if (seconds === null || !Number.isFinite(seconds)) return "";
  if (seconds < 100) return `, ${Math.ceil(seconds)} s left`;
  if (seconds < 6000) return `, ${Math.round(seconds / 60)} min left`;
  return `, ${(seconds / 3600).toFixed(1)} h left`;
}
