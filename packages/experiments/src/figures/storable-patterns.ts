import { cube, randomPatterns } from "@spikehedron/geometry";
import { deriveSeed, type Matrix } from "@spikehedron/linalg";
import { check } from "@spikehedron/memory";

/**
 * Draws sets of random patterns until `wanted` of them can be stored by the optimized rule. That is
 * decided before any simulation, so no set is chosen for how it recalls.
 * @returns The sets, and how many were drawn in all.
 */
export async function storablePatterns(
  size: { count: number; length: number },
  wanted: number,
  seed: number,
): Promise<{ sets: Matrix[]; drawn: number }> {
  const sets: Matrix[] = [];
  let drawn = 0;
  while (sets.length < wanted) {
    const patterns = randomPatterns(cube(), { ...size, seed: deriveSeed(seed, "set", drawn++) });
    if ((await check(patterns)).feasible) sets.push(patterns);
  }
  return { sets, drawn };
}
