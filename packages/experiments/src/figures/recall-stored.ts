import { deriveSeed } from "@spikehedron/linalg";
import { recallDamaged, type CuedRecall, type Memory } from "@spikehedron/memory";

/** Recalls every stored pattern from a cue of its own, with a share `flip` of the bits flipped. */
export function recallStored(memory: Memory, flip: number, seed: number): CuedRecall[] {
  return memory.patterns
    .toRows()
    .map((pattern, target) =>
      recallDamaged(memory, pattern, { flip, target, seed: deriveSeed(seed, "cue", target) }),
    );
}
