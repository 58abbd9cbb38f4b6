import { cube, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";

const patterns = randomPatterns(cube(), { count: 10, length: 100, seed: 1 });
const memory = await store(patterns);

const cue = memory.corrupt(patterns.row(3), { flip: 0.2, seed: 2 });
const { match, overlap, spikes } = memory.recall(cue);
console.log(`Pattern ${match}, overlap ${overlap.toFixed(3)}, from ${spikes} spikes.`);
