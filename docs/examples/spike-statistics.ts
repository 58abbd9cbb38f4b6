import { cube, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import { firingRates } from "@spikehedron/metrics";

const memory = await store(randomPatterns(cube(), { count: 5, length: 50 }), { rate: 10 });
const cue = memory.patterns.row(0);

// Of the two neurons of bit 0, one is active and one is silent.
const { spikes } = memory.recall(cue, {
  duration: 20,
  record: { spikes: true, neurons: [0, 50] },
}).run;
if (!spikes) throw new Error("They were recorded.");
const rates = firingRates(spikes, { size: 100, end: 20 });
console.log(Math.round(rates[0] + rates[50]), rates[0] * rates[50]); // → 10 0

// A long run, streamed, in constant memory.
let count = 0;
memory.recall(cue, {
  duration: 1000,
  record: { onSpikes: ({ times }) => (count += times.length) },
});
console.log(Math.round(count / 1000 / 50), "spikes per τ from each active neuron"); // → 10 spikes
