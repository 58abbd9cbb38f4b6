import { cube, randomPatterns } from "@spikehedron/geometry";
import { deriveSeed } from "@spikehedron/linalg";
import { store } from "../src/index.js";

export const bits = (count, length, seed = 0) => randomPatterns(cube(), { count, length, seed });

/** The share of noisy cues that come back with every bit right. */
export function recalledShare(memory, flip, { cues = 20, ...options } = {}) {
  const { patterns } = memory;
  const recalled = Array.from({ length: cues }, (_, trial) => {
    const target = trial % patterns.rows;
    const seed = deriveSeed(0, "test cue", trial);
    const cue = memory.corrupt(patterns.row(target), { flip, seed });
    return memory.recall(cue, { target, ...options }).outcome === "recalled";
  });
  return recalled.filter(Boolean).length / cues;
}

/** The same share, over networks that store random patterns with defaults alone. */
export async function recalledOverSeeds(shape, count, length, flips, seeds = [11, 12, 13]) {
  const memories = await Promise.all(
    seeds.map((seed) => store(randomPatterns(shape, { count, length, seed }), { shape, seed })),
  );
  return flips.map(
    (flip) => memories.reduce((sum, memory) => sum + recalledShare(memory, flip), 0) / seeds.length,
  );
}
