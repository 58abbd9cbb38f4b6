import { deriveSeed } from "@spikehedron/linalg";
import type { Memory, Recall } from "@spikehedron/memory";

/** Recalls every stored pattern from a cue of its own, with a share `flip` of the bits flipped. */
export function recallEach(
  memory: Memory,
  flip: number,
  seed: number,
): (Recall & { cue: Float64Array })[] {
  return memory.patterns.toRows().map((pattern, target) => {
    const cue = memory.corrupt(pattern, { flip, seed: deriveSeed(seed, "cue", target) });
    return { ...memory.recall(cue, { target }), cue };
  });
}
