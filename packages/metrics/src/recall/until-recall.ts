import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkValues } from "../check-values.js";
import { checkSpikeList, type SpikeList } from "../spikes/spike-trains.js";

/** What {@link untilRecall} reads of a recorded run. It needs all three parts. */
export interface RecordedRun {
  /** The rising times of the samples. */
  readonly times?: ArrayLike<number>;
  /** The latent at each time, one per row. */
  readonly latents?: MatrixLike;
  /** Every spike. */
  readonly spikes?: SpikeList;
}

/** What a recall took. */
export interface RecallCost {
  /** The time of the first sample from which the target is held to the end. */
  readonly time: number;
  /** The spikes fired before that time. */
  readonly spikes: number;
}

/**
 * The time and the spikes until a run reaches its target for good, or null if it ends elsewhere.
 * @param target - A ±1 pattern, which is reached when every latent has its sign; or, for other
 * alphabets, a test of the latent such as `(y) => overlap(y, point) > 0.95`.
 */
export function untilRecall(
  { times, latents, spikes }: RecordedRun,
  target: ArrayLike<number> | ((latent: Float64Array) => boolean),
): RecallCost | null {
  if (!times || !latents || !spikes) {
    throw new InputError("The run must have times, latents and spikes. Record latents and spikes.");
  }
  checkSpikeList(spikes);
  const samples = Matrix.from(latents, "latents");
  const sampleTimes = checkValues("times", times, samples.rows);
  if (samples.rows === 0) return null;
  const isReached = typeof target === "function" ? target : hasSignsOf(target, samples.cols);
  const first = samples.toRows().findLastIndex((latent) => !isReached(latent)) + 1;
  if (first === samples.rows) return null;
  const time = sampleTimes[first];
  const earlier = checkValues("spikes.times", spikes.times).filter((spike) => spike < time);
  return { time, spikes: earlier.length };
}

function hasSignsOf(target: ArrayLike<number>, length: number): (latent: Float64Array) => boolean {
  const signs = checkValues("target", target, length);
  if (signs.some((sign) => Math.abs(sign) !== 1)) {
    throw new InputError("target must hold only −1 and 1. For other patterns, pass a function.");
  }
  return (latent) => signs.every((sign, k) => sign * latent[k] > 0);
}
