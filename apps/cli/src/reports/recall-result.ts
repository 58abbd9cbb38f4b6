import type { Run } from "@spikehedron/dynamics";
import type { Recall } from "@spikehedron/memory";

/** What is reported of one cue. It is small and plain, to come back from a worker. */
export interface Result
  extends Omit<Recall, "latent" | "run">, Pick<Run, "method" | "methodReason" | "kernel"> {
  /** The cue that the network got, after any damage. */
  readonly cue: Float64Array;
  /** The time on the clock of this recall alone. */
  readonly seconds: number;
}

/** Makes one recall against the clock. */
export function timeRecall(cue: Float64Array, recall: () => Recall): { result: Result; run: Run } {
  const start = performance.now();
  const { state, match, overlap, outcome, nearest, wrongBits, spikes, duration, run } = recall();
  const seconds = (performance.now() - start) / 1000;
  const { method, methodReason, kernel } = run;
  const verdict = { state, match, overlap, outcome, nearest, wrongBits };
  return {
    result: { ...verdict, cue, spikes, duration, seconds, method, methodReason, kernel },
    run,
  };
}

/** One entry of `results` in the JSON of `recall` and `demo`. */
export function resultToJson(result: Result, labels: readonly string[] | null): object {
  const { match, overlap, state, spikes, seconds } = result;
  const { outcome, nearest, wrongBits, duration, method } = result;
  const label = match === null ? null : (labels?.[match] ?? null);
  return {
    match,
    overlap,
    state,
    spikes,
    seconds,
    label,
    outcome,
    nearest,
    wrongBits,
    duration,
    method,
  };
}
