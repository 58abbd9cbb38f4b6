import { mergeSweep } from "@spikehedron/experiments/node";
import type { MergeFlags } from "./flags.js";
import { reportSweep } from "../../reports/report-sweep.js";
import { warn } from "../../terminal/print.js";

export function action(shards: readonly string[], { output, partial, json }: MergeFlags): void {
  reportSweep(mergeSweep(shards, { folder: output, partial, onWarning: warn }), json);
}
