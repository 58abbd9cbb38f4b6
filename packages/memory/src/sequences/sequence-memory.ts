import type { Network } from "@spikehedron/dynamics";
import { cube, place, type Placement, type Polytope } from "@spikehedron/geometry";
import { InputError, Matrix, type LinearMap } from "@spikehedron/linalg";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import { corrupt, type Corruption } from "../patterns/recalling/corrupt.js";
import type { NetworkPlan } from "../wiring/network-plan.js";
import { play, startPlayback } from "./playback.js";
import type { LivePlayback, Playback, PlaybackOptions, PlayOptions } from "./playback.js";
import { successorsOf, type SequenceData, type SequenceSpan } from "./sequence-data.js";
import { frameTime, wireSequences } from "./wire-sequences.js";

/** Sequences of frames, stored in one spiking network. In a cue, an unknown bit is NaN or 0. */
export interface SequenceMemory {
  /** The frames of all sequences in their order, one per row. This is a copy. */
  readonly frames: Matrix;
  /** A name for each frame, or null. */
  readonly labels: readonly string[] | null;
  /** The length of each sequence, and whether it loops. */
  readonly sequences: readonly SequenceSpan[];
  /** For each frame, the index of the one that follows it. */
  readonly successors: readonly number[];
  /** About how long a frame lasts, in τ. */
  readonly frameTime: number;
  /** The name of the shape: the cube. */
  readonly shape: string;
  /** The name of the rule. */
  readonly rule: string;
  /** κ: the spikes per τ of an active neuron. */
  readonly rate: number;
  /** The encoders E and the thresholds h of the cube's faces. */
  readonly polytope: Polytope;
  /** The decoders that read the present frame, with one column per neuron. */
  readonly decoders: LinearMap;
  /** W, T, I and the delayed projection. */
  readonly network: Network;
  /** The same network with its read-out. */
  readonly plan: NetworkPlan;

  /** Starts the network at a cue, lets it run on, and reads each frame from its spikes. */
  play(cue: ArrayLike<number>, options?: PlayOptions): Playback;
  /** Starts the network at a cue, to be advanced step by step. */
  start(cue: ArrayLike<number>, options?: PlaybackOptions): LivePlayback;
  /** A cue made from a frame by flipping and erasing bits at random. */
  corrupt(frame: ArrayLike<number>, corruption: Corruption): Float64Array;
  /** The memory as plain data, for {@link restoreSequences}. It shares the memory's arrays. */
  toData(): SequenceData;
}

/** Builds the memory from its data and the place of its frames on the cube. */
export function createSequenceMemory(data: SequenceData, placement: Placement): SequenceMemory {
  const wired = wireSequences(data, placement);
  const { polytope, network, plan } = wired;
  return {
    frames: Matrix.from(placement.patterns.toRows()),
    labels: data.labels && [...data.labels],
    sequences: data.sequences.map((span) => ({ ...span })),
    successors: successorsOf(data.sequences),
    frameTime: frameTime(data),
    shape: "cube",
    rule: "in order",
    ...{ rate: data.rate, polytope, decoders: plan.decoders, network, plan },
    play: (cue, options = {}) => play(wired, data, cue, options),
    start: (cue, options = {}) => startPlayback(wired, data, cue, options),
    corrupt: (frame, corruption = {}) => corrupt(wired, frame, corruption),
    toData: () => data,
  };
}

/** Checks the data of stored sequences, and makes their network again. */
export async function restoreSequences(data: SequenceData): Promise<SequenceMemory> {
  const frames = Matrix.from(data.frames, "frames");
  checkTimes(data);
  checkNumber("reset", data.reset, { above: 0 });
  const lengths = data.sequences.map(({ length }) =>
    checkNumber("The length of a sequence", length, { min: 1, integer: true }),
  );
  checkLength(
    "frames",
    frames.toRows(),
    lengths.reduce((a, b) => a + b, 0),
  );
  if (data.labels) checkLength("labels", data.labels, frames.rows);
  const basis = Matrix.from(data.basis, "basis");
  const fits = (name: "next" | "readout"): boolean => {
    const { rows, cols } = Matrix.from(data[name], name);
    return rows === frames.cols && cols === basis.rows;
  };
  if (basis.cols !== 2 * frames.cols || !fits("next") || !fits("readout")) {
    throw new InputError(
      `The decoders must be ${frames.cols}×${2 * frames.cols}, to fit the frames.`,
    );
  }
  return createSequenceMemory(data, await place(cube(), frames));
}

/** A frame must outlast the synapse and the membrane, or it blurs into the next. */
export function checkTimes(times: Pick<SequenceData, "delay" | "synapse" | "rate">): void {
  const delay = checkNumber("delay", times.delay, { min: 1, max: 100 });
  const synapse = checkNumber("synapse", times.synapse, { above: 0 });
  checkNumber("rate", times.rate, { min: 2, max: 1000 });
  if (synapse <= delay / 2) return;
  throw new InputError(
    `synapse must be at most half of the delay of ${delay}, or the frames blur into each other, but is ${synapse}.`,
    { parameter: "synapse" },
  );
}
