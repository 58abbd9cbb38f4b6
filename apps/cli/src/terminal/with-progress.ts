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

/**
 * Does some work under a progress bar with the time left. The bar goes to stderr, only on a
 * terminal, and is cleared at the end, also when the work fails.
 * @param unit - What is counted, such as "cues".
 */
export async function withProgress<T>(
  unit: string,
  work: (onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work(() => {});
  // A bundler gives a CommonJS module that is imported on demand only its default export.
  const { SingleBar } = (await import("cli-progress")).default;
  const bar = new SingleBar({
    format: `{bar} {value}/{total} ${unit}{left}`,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    barsize: 30,
    clearOnComplete: true,
    linewrap: true,
  });
  const started = performance.now();
  try {
    return await work(({ done, total, secondsLeft }) => {
      const spent = performance.now() - started;
      if (spent < PATIENCE) return;
      const atThisPace = (spent / 1000 / done) * (total - done);
      const payload = { left: timeLeft(secondsLeft === undefined ? atThisPace : secondsLeft) };
      if (!bar.isActive) bar.start(total, done, payload);
      bar.setTotal(total);
      bar.update(done, payload);
    });
  } finally {
    bar.stop();
  }
}

function timeLeft(seconds: number | null): string {
  if (seconds === null || !Number.isFinite(seconds)) return "";
  if (seconds < 100) return `, ${Math.ceil(seconds)} s left`;
  if (seconds < 6000) return `, ${Math.round(seconds / 60)} min left`;
  return `, ${(seconds / 3600).toFixed(1)} h left`;
}
