import { cube, randomPatterns } from "@spikehedron/geometry";
import { storePairs } from "@spikehedron/memory";

const keys = randomPatterns(cube(), { count: 10, length: 80, seed: 1 });
const values = randomPatterns(cube(), { count: 10, length: 40, seed: 2 });
const pairs = await storePairs(keys, values);

const noisyKey = keys.row(3).map((bit, k) => (k % 10 === 0 ? -bit : bit));
const { value } = pairs.recall(noisyKey);
console.log(value.every((bit, k) => bit === values.get(3, k))); // → true
