import type { Embedding } from "@spikehedron/geometry";
import type { Codec } from "@spikehedron/geometry/internal";
import { Matrix } from "@spikehedron/linalg";
import { overlap } from "@spikehedron/metrics";
import { createCueJudge, createJudge } from "@spikehedron/metrics/internal";
import type { Reading } from "../../readout/reader.js";
import type { WiredNetwork } from "../../wiring/wired-network.js";
import type { Recall } from "./recall.js";

/** What a recall is judged by, besides the spikes. */
export interface Question {
  /** The cue, or null if there was none. */
  readonly cue: ArrayLike<number> | null;
  /** Whether input that is not the cue may have told the network where to go. */
  readonly hadInput: boolean;
  readonly target?: number;
}

/** The stored patterns, which a read-out is compared with once it has been read. */
export class Stored {
  /** The patterns as a read-out would spell them, which rounds the coordinates of a vertex. */
  readonly states: Matrix;
  readonly #patterns: Matrix;
  readonly #geometry: Pick<WiredNetwork, "embedding" | "codec">;
  readonly #findsConfidence: boolean;
  /** These are prepared at the first recall. */
  #judge?: ReturnType<typeof createJudge>;
  #judgeCue?: ReturnType<typeof createCueJudge>;

  /** Without `findsConfidence`, which takes a pass over all the patterns, each confidence is 0. */
  constructor(
    patterns: Matrix,
    { embedding, codec }: Pick<WiredNetwork, "embedding" | "codec">,
    { findsConfidence = true } = {},
  ) {
    this.#findsConfidence = findsConfidence;
    this.#patterns = patterns;
    this.#geometry = { embedding, codec };
    this.states = embedding.alphabets.includes(null)
      ? Matrix.from(patterns.toRows().map((_, i) => codec.decode(this.point(i))))
      : patterns;
  }

  /** The latent point of a pattern. */
  point(index: number): Float64Array {
    return this.#geometry.codec.pointOf(this.#patterns, index);
  }

  /** The verdict on a reading. The cue can take a match away, but never choose one. */
  judge(
    { latent, state, settled }: Reading,
    { cue, hadInput, target }: Question,
  ): Omit<Recall, "spikes" | "duration" | "run"> {
    const { embedding, codec } = this.#geometry;
    const { rows, cols, data } = this.#patterns;
    const judge = (this.#judge ??= createJudge(this.states));
    const judgeCue = (this.#judgeCue ??= createCueJudge(
      new Matrix(rows, cols, relativeTo(codec, data)),
      embedding.alphabets.map((each) => each?.symbols.length ?? 0),
    ));
    const question = { state, settled, target };
    let verdict = judge(question);
    if (settled && verdict.match === null) {
      const opposite = latent.map((value) => -value);
      verdict = judge({ ...question, inverse: codec.decode(opposite) });
    }
    const { confidence, familiar, informative } = judgeCue(
      relativeTo(codec, markUnknown(embedding, cue)),
      this.#findsConfidence ? verdict.match : null,
    );
    const isUnasked = verdict.match !== null && !informative && !hadInput;
    return {
      ...verdict,
      ...(isUnasked && { match: null, outcome: "other" }),
      ...{ confidence, familiar, state, latent },
      overlap: overlap(latent, this.point(target ?? verdict.nearest)),
    };
  }
}

/** The cue with NaN for each unknown entry, which may have been given as 0. */
function markUnknown({ alphabets }: Embedding, cue: ArrayLike<number> | null): Float64Array {
  if (cue === null) return new Float64Array(alphabets.length).fill(NaN);
  const marked = new Float64Array(cue);
  for (let i = 0; i < marked.length; i++) {
    if (marked[i] === 0 && alphabets[i]?.symbols.includes(0) === false) marked[i] = NaN;
  }
  return marked;
}

/** Real values from their center and in units of their reach, so that no offset counts as agreement. */
function relativeTo({ extent }: Codec, values: Float64Array): Float64Array {
  if (!extent) return values;
  const { center, scale } = extent;
  return values.map((value, at) => (value - center[at % center.length]) / scale);
}
