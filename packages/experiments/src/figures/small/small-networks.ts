import { ruleFromName } from "@spikehedron/learning";
import { deriveSeed } from "@spikehedron/linalg";
import { store, type Memory } from "@spikehedron/memory";
import type { FigureContext } from "../figure.js";
import type { RuleName } from "../rules.js";
import { storablePatterns } from "../storable-patterns.js";

/** One bit of ten. */
export const SMALL_FLIP = 0.1;
export const SMALL_DURATION = 6;

/** Networks of K = 10 and p = 4. Every rule gets the same sets of patterns; the first is the example. */
export async function smallNetworks(
  rule: RuleName,
  count: number,
  { seed, pause }: Pick<FigureContext, "seed" | "pause">,
): Promise<{ memories: Memory[]; drawn: number }> {
  const { sets, drawn } = await storablePatterns({ count: 4, length: 10 }, count, seed);
  const memories: Memory[] = [];
  for (const [index, patterns] of sets.entries()) {
    await pause();
    const options = { rule: ruleFromName(rule), rate: 20, force: true };
    memories.push(await store(patterns, { ...options, seed: deriveSeed(seed, "tune", index) }));
  }
  return { memories, drawn };
}
