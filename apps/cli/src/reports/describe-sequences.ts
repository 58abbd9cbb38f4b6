import type { SavedSequences } from "@spikehedron/formats";
import type { SequenceMemory, SequenceSpan } from "@spikehedron/memory";
import { counted } from "../terminal/wording.js";

/** What `--json` says of a memory of sequences. */
export function describeSequences({
  memory,
  convention,
}: Omit<SavedSequences, "version">): Record<string, unknown> {
  const { frames, network, shape, rule, sequences, frameTime, labels } = memory;
  const { synapse, delay, reset, rate } = memory.toData();
  return {
    patterns: frames.rows,
    length: frames.cols,
    neurons: network.size,
    dimensions: frames.cols,
    ...{ shape, rule, sequences, frameTime, synapse, delay, reset, rate },
    ...{ symbols: [-1, 1], labels, convention, pairs: null },
  };
}

/** "a loop of 10 frames". */
export function formatSequence({ length, loop }: SequenceSpan): string {
  return `a ${loop ? "loop" : "sequence"} of ${counted(length, "frame")}`;
}

/** How long a frame lasts, and why. */
export function formatTempo(memory: SequenceMemory): string {
  const { delay, synapse } = memory.toData();
  return `about ${memory.frameTime.toFixed(1)}τ (delay ${delay}, synapse ${synapse})`;
}
