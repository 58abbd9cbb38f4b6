import { deriveSeed } from "@spikehedron/linalg";
import { store, type Memory } from "@spikehedron/memory";
import type { FigureContext, FigureResult } from "../figure.js";
import { recallStrip } from "../recall-strip.js";
import { scoreMemories } from "../score-memories.js";
import { storablePatterns } from "../storable-patterns.js";

const LENGTH = 50;

/** Figure 4a: 40 patterns in 100 neurons, by the optimized rule. */
export async function crowdedPanel({ quick, seed, pause }: FigureContext): Promise<FigureResult> {
  const { sets } = await storablePatterns({ count: 40, length: LENGTH }, quick ? 2 : 20, seed);
  const memories: Memory[] = [];
  for (const [index, patterns] of sets.entries()) {
    await pause();
    memories.push(await store(patterns, { rate: 20, seed: deriveSeed(seed, "tune", index) }));
  }
  const { picture, spikes, overlaps } = recallStrip(memories[0], {
    ...{ flip: 2 / LENGTH, duration: 5, seed, lowest: -0.5 },
    title: "N = 100, p = 40, optimized rule, two bits of 50 flipped",
  });
  const scores = [0, 1, 2, 3].map((bits) => scoreMemories(memories, bits / LENGTH, seed));
  return {
    picture,
    tables: {
      "a-spikes": spikes,
      "a-overlaps": overlaps,
      "a-trials": scores.flatMap(({ trials }) => trials),
      "a-summary": scores.flatMap(({ estimates }) => estimates),
    },
  };
}
