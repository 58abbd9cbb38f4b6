import { mean, variance } from "../statistics/moments.js";
import { spikeTrains, type SpikeList, type SpikeWindow } from "./spike-trains.js";

/**
 * Each neuron's coefficient of variation: the standard deviation of the intervals between its spikes,
 * over their mean. 0 for a clock, 1 for a Poisson process, and NaN with fewer than three spikes.
 */
export function intervalCvs(spikes: SpikeList, window: SpikeWindow): Float64Array {
  return Float64Array.from(spikeTrains(spikes, window), (train) => {
    if (train.length < 3) return NaN;
    const intervals = train.subarray(1).map((time, i) => time - train[i]);
    return Math.sqrt(variance(intervals)) / mean(intervals);
  });
}
