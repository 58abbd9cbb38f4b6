/** Tells a progress bar how much of the work is done. */
export type OnProgress = (progress: { readonly done: number; readonly total: number }) => void;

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
  const { SingleBar } = await import("cli-progress");
  const bar = new SingleBar({
    format: `{bar} {value}/{total} ${unit}, {eta_formatted} left`,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    barsize: 30,
    etaBuffer: 200,
    clearOnComplete: true,
    linewrap: true,
  });
  const started = performance.now();
  try {
    return await work(({ done, total }) => {
      if (performance.now() - started < PATIENCE) return;
      if (!bar.isActive) bar.start(total, done);
      bar.setTotal(total);
      bar.update(done);
    });
  } finally {
    bar.stop();
  }
}
