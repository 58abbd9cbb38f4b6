import { deadNeurons, voltageNoise } from "@spikehedron/dynamics";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";

const patterns = randomPatterns(cube(), { count: 20, length: 100 });
const memory = await store(patterns);
const cue = memory.corrupt(patterns.row(0), { flip: 0.1 });

const noisy = memory.recall(cue, { perturbations: [voltageNoise(0.1)], duration: 6, seed: 1 });
console.log(noisy.match, noisy.run.method); // → 0 euler

// Every fourth neuron dies.
const dead = Array.from({ length: 50 }, (_, i) => 4 * i);
const lesioned = memory.recall(cue, { perturbations: [deadNeurons({ neurons: dead })] });
const repair = await memory.repair(dead);
console.log(lesioned.match, repair.memory.recall(cue).match, repair.lost); // → null 0 []
