import { cube, place, type Problem } from "@spikehedron/geometry";
import { InputError, isInputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { wrongBits } from "@spikehedron/metrics";
import { checkSize } from "../patterns/storing/check-size.js";
import type { Report } from "../patterns/storing/check.js";
import { StorageError } from "../patterns/storing/storage-error.js";
import { learnOrder, nameFrames } from "./learn-order.js";
import type { LivePlayback } from "./playback.js";
import { successorsOf, type SequenceData } from "./sequence-data.js";
import { checkTimes, createSequenceMemory, type SequenceMemory } from "./sequence-memory.js";

/** Frames in their order. */
export interface FrameSequence {
  /** Bits of ±1, one frame per row. */
  readonly frames: MatrixLike;
  /** Whether the first frame follows the last. By default the network rests on the last. */
  readonly loop?: boolean;
  /** A name for each frame. */
  readonly labels?: readonly string[];
}

/** Options of {@link storeSequences} and {@link checkSequences}. */
export interface SequenceOptions {
  /** The time that a spike takes to arrive, from 1τ to 100τ. A frame lasts about 1τ longer. 3 by default. */
  readonly delay?: number;
  /** τ_s, the time constant of the synapses, in τ. 0.25 by default. */
  readonly synapse?: number;
  /** κ, the spikes per τ of an active neuron. 10 by default. */
  readonly rate?: number;
}

/** Whether sequences can be stored. Frames are counted through all of them, from 0. */
export type SequenceReport = Pick<Report, "feasible" | "problems" | "neurons">;

/** γ. The rate of a firing neuron differs from κ by the error of its input over this. */
const RESET = 5;
const MAX_NEURONS = 2 ** 21;
/** The trial plays all frames, or as many as take this much of N · rank · time, but at least a few. */
const TRIAL = { work: 4e7, fewestSteps: 4 };

/**
 * Stores one or more sequences in a spiking network, which plays on from any of their frames.
 * @throws {@link StorageError} if the network cannot play them.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { storeSequences } from "@spikehedron/memory";
 *
 * const frames = randomPatterns(cube(), { count: 4, length: 100 });
 * const memory = await storeSequences([{ frames, loop: true }]);
 * console.log(memory.play(frames.row(2)).visited.join(" ")); // → 3 0 1 2
 * ```
 */
export async function storeSequences(
  sequences: readonly FrameSequence[],
  options: SequenceOptions = {},
): Promise<SequenceMemory> {
  const { memory, problems } = await design(sequences, options);
  if (problems.length > 0) throw new StorageError(problems);
  return memory;
}

/** Finds out whether sequences can be stored, and names the frames at fault. */
export async function checkSequences(
  sequences: readonly FrameSequence[],
  options: SequenceOptions = {},
): Promise<SequenceReport> {
  const { memory, problems } = await design(sequences, options);
  return { feasible: problems.length === 0, problems, neurons: memory.network.size };
}

async function design(
  sequences: readonly FrameSequence[],
  { delay = 3, synapse = 0.25, rate = 10 }: SequenceOptions,
): Promise<{ memory: SequenceMemory; problems: readonly Problem[] }> {
  checkTimes({ delay, synapse, rate });
  const joined = join(sequences);
  checkSize(cube(), { maxFaces: MAX_NEURONS }, joined.frames);
  const placement = await place(cube(), joined.frames);
  const { problems, ...decoders } = learnOrder(placement, successorsOf(joined.sequences));
  const data = { ...joined, ...decoders, delay, synapse, reset: RESET, rate };
  const memory = createSequenceMemory(data, placement);
  return { memory, problems: problems.length > 0 ? problems : tryPlaying(memory) };
}

function join(
  sequences: readonly FrameSequence[],
): Pick<SequenceData, "labels" | "sequences"> & { readonly frames: Matrix } {
  if (!(sequences instanceof Array) || !sequences[0]?.frames) {
    const message = "sequences must be a list of one or more { frames, loop }.";
    throw new InputError(message, { parameter: "sequences" });
  }
  const parts = sequences.map((each, i) => Matrix.from(each?.frames, `sequences[${i}].frames`));
  const labels = parts.flatMap(({ rows, cols }, i) => {
    const { labels = Array<string>(rows).fill(""), loop = false } = sequences[i];
    const refuse = (fault: string): never => {
      throw new InputError(`sequences[${i}]${fault}.`, { parameter: "sequences" });
    };
    if (rows === 0) refuse(" has no frames");
    if (cols !== parts[0].cols)
      refuse(` has frames of ${cols} bits, and the first of ${parts[0].cols}`);
    if (typeof loop !== "boolean") refuse(".loop must be true or false");
    const areTexts = labels instanceof Array && labels.every((label) => typeof label === "string");
    if (!areTexts || labels.length !== rows) refuse(`.labels must be a list of ${rows} strings`);
    return labels;
  });
  return {
    frames: Matrix.from(parts.flatMap((part) => part.toRows())),
    labels: sequences.some((each) => each.labels) ? labels : null,
    sequences: parts.map(({ rows }, i) => ({ length: rows, loop: sequences[i].loop ?? false })),
  };
}

/** Decoders that fit may still magnify the noise of the spikes too much, which only a run shows. */
function tryPlaying(memory: SequenceMemory): Problem[] {
  const { frames, sequences, successors, network, frameTime } = memory;
  const affordable = TRIAL.work / (network.size * memory.toData().basis.rows * frameTime);
  let [first, stepsLeft] = [0, Math.max(TRIAL.fewestSteps, affordable)];
  for (const { length } of sequences) {
    const live = memory.start(frames.row(first));
    for (let frame = first; frame < first + length && stepsLeft-- > 0; frame++) {
      if (reaches(live, frames.row(successors[frame]))) continue;
      const message =
        `${nameFrames([frame])} did not lead on to frame ${successors[frame]} in a trial run. The ` +
        "frames are too many or too alike for their size. Store fewer or larger ones, or raise the delay.";
      return [{ code: "derails", patterns: [frame], message }];
    }
    first += length;
  }
  return [];
}

function reaches(live: LivePlayback, frame: Float64Array): boolean {
  try {
    return wrongBits(live.next().state, frame) === 0;
  } catch (error) {
    // The noise has grown until the neurons fire in every step.
    if (isInputError(error) && error.code === "step-too-coarse") return false;
    throw error;
  }
}
