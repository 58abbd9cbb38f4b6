import { InputError, Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { checkNeurons } from "../network/check-neurons.js";
import type { Recorded, Recording, Sample, Spikes } from "./recording.js";

/** The most numbers that the kept samples may hold: 1 GiB. */
const MAX_VALUES = 2 ** 27;
/** What a sample costs beyond its values, in numbers. */
const SAMPLE_OVERHEAD = 32;
const TRACES = ["voltages", "rates", "latents"] as const;

/** Turns spikes and voltages into what a {@link Recording} asks for. */
export class Recorder {
  readonly needsSpikes: boolean;
  readonly #interval: number;
  readonly #neurons?: Int32Array;
  readonly #isChosen?: Uint8Array;
  readonly #isSampling: boolean;
  #chunks: Spikes[] = [];
  #samples: Sample[] = [];
  #sampleIndex = 0;
  /** r at `#ratesTime`, if anything needs it. */
  readonly #rates?: Float64Array;
  #ratesTime = 0;
  readonly #size: number;
  readonly recording: Recording;

  constructor(size: number, recording: Recording) {
    this.#size = size;
    this.recording = recording;
    const { spikes, voltages, rates, latents, neurons, interval = 0.01 } = recording;
    if (latents && (typeof latents.apply !== "function" || latents.cols !== size)) {
      throw new InputError(`record.latents must be a matrix of decoders with ${size} columns.`);
    }
    this.#interval = checkNumber("record.interval", interval, { min: 1e-8 });
    if (neurons !== undefined) {
      this.#neurons = checkNeurons("record.neurons", neurons, size);
      this.#isChosen = new Uint8Array(size);
      for (const neuron of this.#neurons) this.#isChosen[neuron] = 1;
    }
    if (rates || latents) this.#rates = new Float64Array(size);
    this.#isSampling = Boolean(voltages || this.#rates || recording.onSample);
    this.needsSpikes = Boolean(spikes || this.#rates || recording.onSpikes);
  }

  get nextSampleTime(): number {
    return this.#isSampling ? this.#sampleIndex * this.#interval : Infinity;
  }

  /** Throws if the samples up to `time` would not fit. */
  checkRoom(time: number): void {
    const { voltages, rates, latents, onSample } = this.recording;
    if (!this.#isSampling || onSample) return;
    const width = this.#neurons?.length ?? this.#size;
    const values = (voltages ? width : 0) + (rates ? width : 0) + (latents?.rows ?? 0);
    const count =
      this.#samples.length + Math.floor((time - this.nextSampleTime) / this.#interval) + 1;
    if (count * (values + SAMPLE_OVERHEAD) <= MAX_VALUES) return;
    throw new InputError(
      `${count} samples of ${values} values are past the limit of 1 GiB. ` +
        "Record at a longer interval or fewer neurons, or stream the samples to onSample.",
      { code: "recording-too-large" },
    );
  }

  /** Takes in the spikes up to `time`. */
  addSpikes(spikes: Spikes, time: number): void {
    const { times, neurons } = spikes;
    if (this.#rates) {
      const decay = Math.exp(this.#ratesTime - time);
      for (let i = 0; i < this.#size; i++) this.#rates[i] *= decay;
      for (let k = 0; k < times.length; k++) this.#rates[neurons[k]] += Math.exp(times[k] - time);
      this.#ratesTime = time;
    }
    const isChosen = this.#isChosen;
    const chunk = isChosen
      ? {
          times: times.filter((_, k) => isChosen[neurons[k]]),
          neurons: neurons.filter((neuron) => isChosen[neuron]),
        }
      : spikes;
    if (chunk.times.length === 0) return;
    if (this.recording.spikes) this.#chunks.push(chunk);
    this.recording.onSpikes?.(chunk);
  }

  /** Takes the sample that is due. A network with no spikes brings its own r. */
  addSample(readVoltages: () => Float64Array, filteredRates?: Float64Array): void {
    if (filteredRates) this.#rates?.set(filteredRates);
    const { voltages, rates, latents, onSample } = this.recording;
    const sample: Sample = {
      time: this.nextSampleTime,
      ...(voltages && { voltages: this.#select(readVoltages()) }),
      ...(rates && this.#rates && { rates: this.#select(this.#rates) }),
      ...(latents && this.#rates && { latents: latents.apply(this.#rates) }),
    };
    this.#sampleIndex++;
    if (onSample) onSample(sample);
    else this.#samples.push(sample);
  }

  result(): Recorded {
    const samples = this.#samples;
    const recorded: { -readonly [Key in keyof Recorded]: Recorded[Key] } = {};
    if (this.recording.spikes) recorded.spikes = joinSpikes(this.#chunks);
    if (samples.length > 0) recorded.times = Float64Array.from(samples, ({ time }) => time);
    for (const trace of TRACES) {
      const rows = samples.flatMap((sample) => sample[trace] ?? []);
      if (rows.length === 0) continue;
      const matrix = new Matrix(rows.length, rows[0].length);
      rows.forEach((row, k) => matrix.data.set(row, k * row.length));
      recorded[trace] = matrix;
    }
    return recorded;
  }

  /** Goes on from `other`, at `time`. What it has kept comes along if it recorded the same. */
  copyFrom(other: Recorder, time: number): this {
    const isSame = other.recording === this.recording;
    this.#chunks = isSame ? other.#chunks.slice() : [];
    this.#samples = isSame ? other.#samples.slice() : [];
    this.#sampleIndex = isSame ? other.#sampleIndex : Math.ceil(time / this.#interval - 1e-9);
    this.#rates?.set(other.#rates ?? new Float64Array(this.#size));
    this.#ratesTime = time;
    return this;
  }

  #select(values: Float64Array): Float64Array {
    return this.#neurons ? Float64Array.from(this.#neurons, (i) => values[i]) : values.slice();
  }
}

function joinSpikes(chunks: readonly Spikes[]): Spikes {
  const count = chunks.reduce((sum, { times }) => sum + times.length, 0);
  const joined = { times: new Float64Array(count), neurons: new Int32Array(count) };
  let at = 0;
  for (const { times, neurons } of chunks) {
    joined.times.set(times, at);
    joined.neurons.set(neurons, at);
    at += times.length;
  }
  return joined;
}
