// Stores and recalls at one size. It runs as a process of its own, so that the peak memory is its own.
import type { StoreOptions } from "@spikehedron/memory";
import { peakBytes } from "./peak-bytes.js";
import { timed } from "../timing.js";
import { checkRecall, DURATION, randomBits, workloadOf } from "../workloads.js";

/** Seconds, spikes and bytes. */
export type Costs = Record<"store" | "first" | "next" | "spikes" | "peak", number>;

interface Job {
  readonly count: number;
  readonly neurons: number;
  readonly flip?: number;
  readonly options: StoreOptions;
}

const { count, neurons, flip, options } = JSON.parse(process.argv[2]) as Job;
const patterns = randomBits(count, neurons);
const stored = await timed(() => workloadOf(patterns, options, flip))();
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
