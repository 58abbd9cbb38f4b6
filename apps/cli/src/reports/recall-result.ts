import type { BriefRecall } from "@spikehedron/memory";

/** One entry of `results` in the JSON of `recall` and `demo`. */
export function resultToJson(result: BriefRecall, labels: readonly string[] | null): object {
  const { match, overlap, state, spikes, seconds } = result;
  const { outcome, nearest, wrongBits, duration, method, confidence, familiar } = result;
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
    confidence,
    familiar,
  };
}
