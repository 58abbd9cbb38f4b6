import type { LinearMap, Matrix } from "@spikehedron/linalg";

/** Spikes in the order in which they were fired. */
export interface Spikes {
  /** When, in τ. */
  readonly times: Float64Array;
  /** Who, as an index into the whole network. */
  readonly neurons: Int32Array;
}

/** The state at one time, before the spikes of that instant. It holds what was asked for. */
export interface Sample {
  /** When, in τ. */
  readonly time: number;
  /** V of the recorded neurons. */
  readonly voltages?: Float64Array;
  /** r of the recorded neurons. */
  readonly rates?: Float64Array;
  /** y = D r. */
  readonly latents?: Float64Array;
}

/** What to record. Nothing by default, and recording never changes the spikes. */
export interface Recording {
  /** Whether to keep the spikes. */
  readonly spikes?: boolean;
  /** Whether to sample V. */
  readonly voltages?: boolean;
  /** Whether to sample the filtered spike trains: dr/dt = −r + s, from r = 0. */
  readonly rates?: boolean;
  /** Decoders D, to sample y = D r. It always reads all neurons. */
  readonly latents?: LinearMap;
  /** Limits the spikes, voltages and rates to these neurons. All by default. */
  readonly neurons?: ArrayLike<number>;
  /** The time between samples, which begin at time 0. 0.01 by default. */
  readonly interval?: number;
  /** Gets the spikes in chunks, as they come. Without `spikes`, none is kept. */
  readonly onSpikes?: (chunk: Spikes) => void;
  /** Gets each sample as it comes. No sample is kept then. */
  readonly onSample?: (sample: Sample) => void;
}

/** What a {@link Recording} has kept. The matrices hold one sample per row. */
export interface Recorded {
  /** The spikes of the recorded neurons. */
  readonly spikes?: Spikes;
  /** The time of each sample. */
  readonly times?: Float64Array;
  /** V, with a column for each recorded neuron. */
  readonly voltages?: Matrix;
  /** r, with a column for each recorded neuron. */
  readonly rates?: Matrix;
  /** y = D r. */
  readonly latents?: Matrix;
}
