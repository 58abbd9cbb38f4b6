// Reads one file of patterns. It runs as a process of its own, so that the peak memory is its own.
import { readPatterns } from "@spikehedron/formats";
import { loadFiles } from "@spikehedron/formats/node";
import { peakBytes } from "./peak-bytes.js";
import type { Lap } from "../timing.js";

/** How many entries of each column are on, and the most bytes that were held. */
export interface Read {
  readonly on: readonly number[];
  readonly peak?: number;
}

const start = process.cpuUsage();
const { patterns } = await readPatterns(await loadFiles([process.argv[2]]));
const { user, system } = process.cpuUsage(start);
const seconds = (user + system) / 1e6;
const { rows, cols, data } = patterns;
const on = new Array<number>(cols).fill(0);
for (let i = 0; i < rows * cols; i++) if (data[i] > 0) on[i % cols]++;
const lap: Lap<Read> = { seconds, result: { on, peak: peakBytes() } };
console.log(JSON.stringify(lap));
