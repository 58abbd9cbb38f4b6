import { binCounts, type BinnedWindow } from "./bin-counts.js";
import { mean, variance } from "../statistics/moments.js";
import { spikeTrains, type SpikeList } from "./spike-trains.js";

/**
 * Each neuron's Fano factor: the variance of its spike count from bin to bin, over the mean.
 * Near 0 for a clock, 1 for a Poisson process, and NaN for a silent neuron.
 */
export function fanoFactors(spikes: SpikeList, window: BinnedWindow): Float64Array {
  const counts = binCounts(spikeTrains(spikes, window), window);
  return Float64Array.from(counts.toRows(), (row) => variance(row) / mean(row));
}
