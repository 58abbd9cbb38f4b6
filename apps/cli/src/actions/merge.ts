import { mergeSweep } from "@spikehedron/experiments/node";
import type { MergeFlags } from "../commands/merge.js";
import { reportSweep } from "../sweep/report-sweep.js";
import { warn } from "../terminal/print.js";

export function merge(shards: readonly string[], { output, partial, json }: MergeFlags): void {
  reportSweep(mergeSweep(shards, { folder: output, partial, onWarning: warn }), json);
}
