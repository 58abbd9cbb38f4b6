import type { DenseData } from "@spikehedron/linalg";

/** The place of one sequence among the frames. */
export interface SequenceSpan {
  /** Its number of frames. */
  readonly length: number;
  /** Whether its first frame follows its last. If not, the last follows itself. */
  readonly loop: boolean;
}

/** Everything that is needed to play, as plain data. It can go to a worker, and a memory file holds it. */
export interface SequenceData {
  /** The frames of all sequences in their order, one per row (p × K). */
  readonly frames: DenseData;
  /** A name for each frame, or null. */
  readonly labels: readonly string[] | null;
  /** The sequences, in the order of their frames. */
  readonly sequences: readonly SequenceSpan[];
  /** Q (rank × N): orthonormal rows that span the frames' activities. */
  readonly basis: DenseData;
  /** K × rank. The decoders `next` · Q turn a frame's activity into the frame that follows. */
  readonly next: DenseData;
  /** K × rank. The decoders `readout` · Q turn it into the frame itself. */
  readonly readout: DenseData;
  /** τ_s, in τ. */
  readonly synapse: number;
  /** In τ. */
  readonly delay: number;
  /** γ. */
  readonly reset: number;
  /** κ. */
  readonly rate: number;
}

/** For each frame, the index of the one that follows it. */
export function successorsOf(sequences: readonly SequenceSpan[]): number[] {
  let end = 0;
  return sequences.flatMap(({ length, loop }) => {
    const first = end;
    end += length;
    const afterLast = loop ? first : end - 1;
    return Array.from({ length }, (_, i) => (i + 1 < length ? first + i + 1 : afterLast));
  });
}
