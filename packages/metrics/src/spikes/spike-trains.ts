import { InputError } from "@spikehedron/linalg";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";

/** Spikes in any order: neuron `neurons[i]` fired at `times[i]`. */
export interface SpikeList {
  /** The time of each spike. */
  readonly times: ArrayLike<number>;
  /** The neuron of each spike, counted from 0. */
  readonly neurons: ArrayLike<number>;
}

/** The neurons and the stretch of time that a statistic covers. */
export interface SpikeWindow {
  /** The number of neurons in the network, silent ones included. */
  readonly size: number;
  /** The first time that counts. 0 by default. */
  readonly start?: number;
  /** The first time that no longer counts. */
  readonly end: number;
}

/** Throws unless `spikes` has as many times as neurons. */
export function checkSpikeList(spikes: SpikeList): void {
  if (typeof spikes !== "object" || spikes === null) {
    throw new InputError("spikes must have times and neurons. Record the spikes of the run.");
  }
  checkLength("spikes.times", spikes.times);
  checkLength("spikes.neurons, like the times,", spikes.neurons, spikes.times.length);
}

/** The rising spike times of each neuron within the window. */
export function spikeTrains(
  spikes: SpikeList,
  { size, start = 0, end }: SpikeWindow,
): Float64Array[] {
  checkSpikeList(spikes);
  checkNumber("size", size, { min: 1, max: 2 ** 24, integer: true });
  checkNumber("end", end, { above: checkNumber("start", start) });
  const neuronRange = { min: 0, max: size - 1, integer: true };
  const trains = Array.from({ length: size }, (): number[] => []);
  for (let i = 0; i < spikes.times.length; i++) {
    const time = checkNumber("A spike's time", spikes.times[i]);
    const neuron = checkNumber("A spike's neuron", spikes.neurons[i], neuronRange);
    if (time >= start && time < end) trains[neuron].push(time);
  }
  return trains.map((train) => Float64Array.from(train).sort());
}
