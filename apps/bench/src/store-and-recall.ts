// Stores and recalls at one size. It runs as a process of its own, so that the peak memory is its own.
import { peakBytes } from "./peak-bytes.js";
import { timed } from "./timing.js";
import { checkRecall, DURATION, randomBits, RESET, workloadOf } from "./workloads.js";

/** Seconds, spikes and bytes. */
export type Costs = Record<"store" | "first" | "next" | "spikes" | "peak", number>;

const [count, neurons] = process.argv.slice(2).map(Number);
const patterns = randomBits(count, neurons);
const stored = await timed(() => workloadOf(patterns, { reset: RESET }))();
const { memory, cue } = stored.result;
const first = await timed(() => memory.recall(cue, { duration: DURATION }))();
const next = await timed(() => memory.recall(cue, { duration: DURATION }))();
checkRecall(`N = ${neurons}`, stored.result, next.result);
const costs: Costs = {
  store: stored.seconds,
  first: first.seconds,
  next: next.seconds,
  spikes: next.result.spikes,
  peak: peakBytes(),
};
console.log(JSON.stringify(costs));
