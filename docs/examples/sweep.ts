import { runSweep } from "@spikehedron/experiments/node";

const { trials, summary } = await runSweep(
  { neurons: 100, load: [0.1, 0.2, 0.3, 0.4], flip: 0.1, trials: 8, networks: 2 },
  { workers: 1 }, // add `folder` to save the trials and resume from them
);

console.log(`${trials.length} trials, controls included`); // → 64 trials
for (const { load, recalled } of summary?.points ?? []) console.log(load, recalled);
console.log("capacity", summary?.capacities[0].value);
