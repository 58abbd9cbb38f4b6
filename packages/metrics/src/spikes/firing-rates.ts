import { spikeTrains, type SpikeList, type SpikeWindow } from "./spike-trains.js";

/** Each neuron's spikes per unit of time. */
export function firingRates(spikes: SpikeList, window: SpikeWindow): Float64Array {
  const trains = spikeTrains(spikes, window);
  const duration = window.end - (window.start ?? 0);
  return Float64Array.from(trains, (train) => train.length / duration);
}
