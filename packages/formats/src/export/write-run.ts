import { InputError } from "@spikehedron/linalg";
import type { Recall } from "@spikehedron/memory";
import { limits } from "../limits.js";
import { dense, scalar, vector } from "../arrays/to-arrays.js";
import { writeArchive, type ArchiveOptions } from "../arrays/write-archive.js";

/**
 * A recorded recall as arrays: `v0`, `spike_times`, `spike_neurons`, the sample times `t`, the
 * latent `y` (one sample per row) and `duration`; also `voltages` and `rates` if they were recorded.
 * @param recall - A recall made with `record: { spikes: true, latents: true }`.
 */
export function writeRun({ run }: Pick<Recall, "run">, options: ArchiveOptions = {}): Uint8Array {
  const { spikes, times, latents, voltages, rates } = run;
  if (!spikes || !times || !latents) {
    throw new InputError(
      "This run was not recorded. Recall with record: { spikes: true, latents: true }.",
    );
  }
  const samples = [latents, voltages, rates].reduce(
    (sum, matrix) => sum + (matrix?.data.length ?? 0),
    0,
  );
  if (8 * samples + 12 * spikes.times.length > limits.fileBytes) {
    throw new InputError(
      "The record of this run is past the limit of 1 GiB. Record a shorter run.",
    );
  }
  return writeArchive(
    {
      v0: vector(run.initialVoltages),
      spike_times: vector(spikes.times),
      spike_neurons: vector(spikes.neurons, "int32"),
      t: vector(times),
      y: dense(latents),
      duration: scalar(run.duration),
      ...(voltages && { voltages: dense(voltages) }),
      ...(rates && { rates: dense(rates) }),
    },
    options,
  );
}
