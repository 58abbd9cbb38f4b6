import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import { concatenate } from "../bytes/concatenate.js";
import { vector } from "../arrays/to-arrays.js";
import { writeArchive } from "../arrays/write-archive.js";
import { checkFormat } from "./format-of.js";
import { writeSonata } from "./write-sonata.js";

/** The formats that spikes are written in. `h5` is SONATA. */
export const spikeFormats = ["csv", "npz", "mat", "h5"] as const;

/** Spikes in the order of time, as a run records them. */
export interface SpikeList {
  /** When each spike happened, in membrane time constants τ. */
  readonly times: ArrayLike<number>;
  /** Which neuron fired it, from 0. */
  readonly neurons: ArrayLike<number>;
}

/** How to write spikes. */
export interface WriteSpikeOptions {
  /** CSV has the columns `time` and `neuron`; npz and MAT hold `spike_times` and `spike_neurons`. */
  readonly format: (typeof spikeFormats)[number];
  /** τ in milliseconds, for SONATA, whose times are in ms. 10 by default. The others stay in τ. */
  readonly tau?: number;
}

/** τ in milliseconds, for the formats that have real time. */
export const DEFAULT_TAU = 10;

const LINES_PER_CHUNK = 2 ** 16;

/**
 * Writes spikes as CSV, npz, MAT or SONATA HDF5.
 * @example
 * ```ts
 * import { writeSpikes } from "@spikehedron/formats";
 *
 * const bytes = await writeSpikes({ times: [0.5, 1.25], neurons: [3, 0] }, { format: "csv" });
 * console.log(new TextDecoder().decode(bytes)); // → 1.25,0
 * ```
 */
export async function writeSpikes(
  spikes: SpikeList,
  { format, tau = DEFAULT_TAU }: WriteSpikeOptions,
): Promise<Uint8Array> {
  const { times, neurons } = spikes;
  checkFormat(format, spikeFormats);
  checkLength("neurons", neurons, times.length);
  if (format === "h5") return writeSonata(times, neurons, checkNumber("tau", tau, { above: 0 }));
  if (format !== "csv") {
    return writeArchive(
      { spike_times: vector(times), spike_neurons: vector(neurons, "int32") },
      { format },
    );
  }

  const encoder = new TextEncoder();
  const chunks = [encoder.encode("time,neuron\n")];
  for (let start = 0; start < times.length; start += LINES_PER_CHUNK) {
    const length = Math.min(LINES_PER_CHUNK, times.length - start);
    const lines = Array.from({ length }, (_, i) => `${times[start + i]},${neurons[start + i]}\n`);
    chunks.push(encoder.encode(lines.join("")));
  }
  return concatenate(chunks);
}
