import type { BriefRecall } from "@spikehedron/memory";
import { elapsed } from "../terminal/wording.js";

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

/** The spikes and the time of some recalls, and the kernels that ran them. */
export function formatCost(
  { spikes, seconds }: Pick<BriefRecall, "spikes" | "seconds">,
  kernels: Iterable<BriefRecall["kernel"]>,
): string {
  const names = Array.from(kernels, (kernel) => (kernel === "simd" ? "SIMD" : kernel));
  return `${spikes} spikes took ${elapsed(seconds)} on the ${names.join(" and the ")} kernel.`;
}
