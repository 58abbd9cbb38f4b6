import { deriveSeed } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import type { Row } from "./figure.js";
import { recallStored } from "./recall-stored.js";
import { estimateRow } from "./rows.js";
import { summarize, type Summary } from "./summarize.js";

export interface Score extends Summary {
  /** One row per cue. */
  trials: Row[];
  /** The summary, as rows. */
  estimates: Row[];
}

/** Cues every pattern of every memory once, with a share `flip` of its bits flipped. */
export function scoreMemories(memories: readonly Memory[], flip: number, seed: number): Score {
  const scored = memories.flatMap((memory, network) =>
    recallStored(memory, flip, deriveSeed(seed, "score", network, flip)).map(
      ({ outcome, overlap, wrongBits }, target) => ({
        ...{ rule: memory.rule, flip, network, reset: memory.reset },
        ...{ target, outcome, overlap, wrongBits },
      }),
    ),
  );
  const summary = summarize(
    scored.map((trial) => ({ ...trial, recalled: trial.outcome === "recalled" })),
  );
  const about = { rule: memories[0].rule, flip };
  return {
    ...summary,
    trials: scored,
    estimates: (["recalled", "overlap"] as const).map((measure) =>
      estimateRow(about, measure, summary.networks, summary[measure]),
    ),
  };
}
