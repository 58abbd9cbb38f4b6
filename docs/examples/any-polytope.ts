import { cube, polytope, product, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";

// The interval −3 ≤ y ≤ 1. A pattern of 30 entries is a vertex of 30 copies: a lopsided box.
const box = polytope({ encoders: [[1], [-1]], thresholds: [1, 3] });
const shape = product({ shape: box, length: 30 }, { shape: cube(), length: 30 });

const patterns = randomPatterns(shape, { count: 4, length: 60 });
const memory = await store(patterns, { shape });
console.log(memory.recall(memory.corrupt(patterns.row(2), { flip: 0.1 })).match); // → 2
