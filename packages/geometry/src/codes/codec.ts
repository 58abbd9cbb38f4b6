import { addScaled, LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import type { Embedding } from "../embedding.js";
import type { Polytope } from "../polytopes/polytope.js";
import { checkCode, identity, type Code, type CueMap, type Readout } from "./code.js";
import { controlGain, inputsFrom } from "./cue-map.js";

/** The way from a cue into a shape's latent space, and from there back to an answer. */
export interface Codec {
  /** The number of latent dimensions. */
  readonly dimensions: number;
  /** Where the patterns lie and how far they reach, if they are real values. */
  readonly extent?: Pick<CueMap, "center" | "scale">;
  /** The latent point at which a cue starts the network. A cue with no known entry is at 0. */
  encodeCue(cue: ArrayLike<number>, name?: string): Float64Array;
  /** The answer at a latent point. */
  decode(y: Float64Array): number[];
  /** The latent point at which the network would rest, given y and its answer. */
  restingPoint(y: Float64Array, answer: readonly number[]): Float64Array;
  /** The latent point of one of the stored patterns. */
  pointOf(patterns: Matrix, index: number): Float64Array;
  /** The weights that read the latent point from the rates, given the decoders D of a rule. */
  readoutOf(decoders: LowRankMatrix): LowRankMatrix;
}

/** What a {@link Codec} is made from. A `Placement` has it all. */
export interface CodecParts {
  /** The alphabets of the patterns. */
  readonly embedding: Embedding;
  /** The faces. */
  readonly polytope: Polytope;
  /** The shape's code, if it has one. */
  readonly code?: Code;
}

/** Makes the codec of placed patterns. It runs no code of the shape. */
export function createCodec({ embedding, polytope, code }: CodecParts): Codec {
  if (code) return codecOfCode(embedding, code, polytope.encoders.cols);
  return {
    dimensions: embedding.dimensions,
    encodeCue: (cue, name) => embedding.encodeCue(cue, name),
    decode: (y) => embedding.decode(y, polytope),
    restingPoint: (_, answer) => embedding.encode(answer),
    pointOf: (patterns, index) => embedding.encode(patterns.row(index)),
    readoutOf: (decoders) => decoders,
  };
}

function codecOfCode(embedding: Embedding, code: Code, neurons: number): Codec {
  checkCode(code, { neurons, dimensions: embedding.dimensions });
  const { active, cue: map, readout } = code;
  const meanActive = Math.max(1, Math.round(active.indices.length / active.rows));
  const points = SparseMatrix.from(active);
  return {
    dimensions: neurons,
    extent: embedding.alphabets.every((alphabet) => !alphabet) ? map : undefined,
    encodeCue(cue, name) {
      if (!map) return embedding.encodeCue(cue, name);
      const point = embedding.encodeKnown(cue, name);
      if (point.every(Number.isNaN)) return new Float64Array(neurons);
      return controlGain(inputsFrom(point, map), meanActive);
    },
    decode: (y) => embedding.decode(readout ? readOut(firing(y), readout) : firing(y)),
    restingPoint: firing,
    pointOf: (_, index) => points.row(index),
    readoutOf: () =>
      new LowRankMatrix({
        left: new Matrix(neurons, 0),
        right: new Matrix(0, neurons),
        sparse: identity(neurons),
      }),
  };
}

/** 1 for each neuron that fires more than half as fast as the fastest, and 0 for the others. */
function firing(rates: Float64Array): Float64Array {
  let fastest = 0;
  for (let i = 0; i < rates.length; i++) fastest = Math.max(fastest, rates[i]);
  const isFiring = new Float64Array(rates.length);
  for (let i = 0; i < rates.length; i++) if (rates[i] > fastest / 2) isFiring[i] = 1;
  return isFiring;
}

function readOut(isFiring: Float64Array, { weights, resolution }: Readout): Float64Array {
  const { cols, data } = weights;
  const neurons: number[] = [];
  for (let i = 0; i < isFiring.length; i++) if (isFiring[i]) neurons.push(i);
  const answer = new Float64Array(cols);
  for (const i of neurons)
    addScaled(answer, 1 / neurons.length, data.subarray(i * cols, (i + 1) * cols));
  return resolution > 0 ? answer.map((x) => Math.round(x * resolution) / resolution + 0) : answer;
}
