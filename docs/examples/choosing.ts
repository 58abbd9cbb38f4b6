import { cube, randomPatterns, shapeFromName } from "@spikehedron/geometry";
import { check, store } from "@spikehedron/memory";

// 70 patterns of 60 bits are too many for the cube.
const patterns = randomPatterns(cube(), { count: 70, length: 60 });
const { feasible, suggestion } = await check(patterns);
console.log(feasible, suggestion); // → false fitted

const memory = await store(patterns, { shape: shapeFromName(suggestion ?? "cube") });
console.log(memory.recall(memory.corrupt(patterns.row(5), { flip: 0.15 })).match); // → 5
