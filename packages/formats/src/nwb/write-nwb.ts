import { InputError, type Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Memory, Recall, SequenceMemory } from "@spikehedron/memory";
import type { Group } from "h5wasm";
import { writeHdf5 } from "../hdf5/write-hdf5.js";
import { limits } from "../limits.js";
import { DEFAULT_TAU } from "../results/write-spikes.js";
import { startFile, typed } from "./schema.js";
import { spikeTrains, writeUnits, type Column, type SpikeTrains } from "./write-units.js";

/** How to write an NWB file. */
export interface NwbOptions {
  /** τ in milliseconds, which turns the times of the run into seconds. 10 by default. */
  readonly tau?: number;
  /** The neurons to write, such as the only ones that were recorded. All by default. */
  readonly neurons?: ArrayLike<number>;
}

/**
 * A recorded recall in the format of Neurodata Without Borders, which pynwb reads: a unit for each
 * neuron, with its kind and its spike times in seconds, and the latent state as a time series.
 * @param recall - A recall made with `record: { spikes: true, latents: true }`.
 * @example
 * ```ts
 * import { writeNwb } from "@spikehedron/formats";
 * import { store } from "@spikehedron/memory";
 *
 * const memory = await store([[1, -1, 1, -1, 1, -1], [1, 1, 1, -1, -1, -1]]);
 * const recall = memory.recall([1, -1, 1, -1, 1, 1], { record: { spikes: true, latents: true } });
 * const bytes = await writeNwb(memory, recall, { tau: 20 });
 * console.log(String.fromCharCode(...bytes.subarray(1, 4))); // → HDF
 * ```
 */
export async function writeNwb(
  memory: Memory | SequenceMemory,
  { run }: Pick<Recall, "run">,
  { tau = DEFAULT_TAU, neurons }: NwbOptions = {},
): Promise<Uint8Array> {
  const seconds = checkNumber("tau", tau, { above: 0 }) / 1000;
  const { size } = memory.network;
  const { spikes, times, latents } = run;
  if (!spikes || !times || !latents) {
    throw new InputError(
      "This run was not recorded. Recall with record: { spikes: true, latents: true }.",
    );
  }
  if (run.counts.length !== size) {
    throw new InputError(`This run has ${run.counts.length} neurons, but the memory has ${size}.`);
  }
  if (8 * (latents.data.length + spikes.times.length) > limits.fileBytes) {
    throw new InputError(
      "The NWB file of this run is past the limit of 1 GiB. " +
        "Record a shorter run, or fewer samples with a longer --record-interval.",
    );
  }
  const ids = unitIds(neurons, size);
  const trains = spikeTrains(spikes, ids, size);
  checkComplete(trains, ids, run);

  const inSeconds = (list: Float64Array): Float64Array => list.map((time) => time * seconds);
  const description =
    `A simulated recall in a spikehedron memory of ${size} neurons. Shape: ${memory.shape}. ` +
    `Rule: ${memory.rule}. Method: ${run.method}. Membrane time constant: ${tau} ms.`;
  return writeHdf5((file) => {
    const processing = startFile(file, description);
    const timed = { ...trains, times: inSeconds(trains.times) };
    writeUnits(file, ids, timed, run.duration * seconds, columnsOf(memory, ids));
    writeLatent(processing, inSeconds(times), latents);
  });
}

function unitIds(neurons: ArrayLike<number> | undefined, size: number): Int32Array {
  if (!neurons) return new Int32Array(size).map((_, neuron) => neuron);
  if (neurons.length === 0) throw new InputError("neurons is empty. Name one at least.");
  return Int32Array.from(new Set(Array.from(neurons)), (neuron) =>
    checkNumber("neurons", neuron, { integer: true, min: 0, max: size - 1 }),
  ).sort();
}

/** A neuron that was not recorded must not pass for a silent one. */
function checkComplete({ ends }: SpikeTrains, ids: Int32Array, run: Recall["run"]): void {
  if (run.spikeCount === 0) return;
  const missing = ids.find((id, unit) => ends[unit] - (ends[unit - 1] ?? 0) < run.counts[id]);
  if (missing === undefined) return;
  throw new InputError(
    `Not all the spikes of neuron ${missing} were recorded. ` +
      "Record every neuron, or give the recorded ones as the option neurons.",
  );
}

function columnsOf(
  { plan: { faces, kinds } }: Pick<Memory, "plan">,
  ids: Int32Array,
): Record<string, Column> {
  return {
    kind: {
      description:
        "Under Dale's law, excitatory or inhibitory. Without it, every neuron is coding.",
      data: Array.from(ids, (id) => kinds?.[id] ?? "coding"),
    },
    face: {
      description: "The face of the shape that the neuron stands for, or -1 for an interneuron.",
      data: ids.map((id) => faces?.[id] ?? id),
    },
  };
}

function writeLatent(processing: Group, times: Float64Array, { data, rows, cols }: Matrix): void {
  const module = typed(processing.create_group("memory"), "ProcessingModule", {
    description: "What was decoded from the spikes.",
  });
  const series = typed(module.create_group("latent"), "TimeSeries", {
    description: "The latent state y, with one column per dimension. It starts at the cue.",
  });
  series
    .create_dataset({ name: "data", data, shape: [rows, cols] })
    .create_attribute("unit", "a.u.");
  const timestamps = series.create_dataset({ name: "timestamps", data: times });
  timestamps.create_attribute("unit", "seconds");
  timestamps.create_attribute("interval", 1, null, "<i");
}
