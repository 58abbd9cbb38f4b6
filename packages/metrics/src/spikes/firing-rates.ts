import { spikeTrains, type SpikeList, type SpikeWindow } from "./spike-trains.js";

/**
 * Each neuron's spikes per unit of time.
 * @example
 * ```ts
 * import { firingRates } from "@spikehedron/metrics";
 *
 * const spikes = { times: [0.5, 1, 1.5], neurons: [0, 1, 0] };
 * console.log(firingRates(spikes, { size: 2, end: 2 }).join(" ")); // → 1 0.5
 * ```
 */
export function firingRates(spikes: SpikeList, window: SpikeWindow): Float64Array {
  const trains = spikeTrains(spikes, window);
  const duration = window.end - (window.start ?? 0);
  return Float64Array.from(trains, (train) => train.length / duration);
}
