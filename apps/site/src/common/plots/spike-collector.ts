import type { Spikes } from "@spikehedron/dynamics";
import type { SpikeChunk } from "./draw-raster.js";

/** Gathers the spikes of a raster's neurons between two frames. */
export class SpikeCollector {
  readonly #rowOf: Map<number, number>;
  #spikes: SpikeChunk["spikes"][number][] = [];

  /** @param neurons - The neuron of each row. */
  constructor(neurons: readonly number[]) {
    this.#rowOf = new Map(neurons.map((neuron, row) => [neuron, row]));
  }

  readonly onSpikes = ({ times, neurons }: Spikes): void => {
    times.forEach((time, i) => {
      const row = this.#rowOf.get(neurons[i]);
      if (row !== undefined) this.#spikes.push({ time, row });
    });
  };

  /** The spikes since the last call. */
  take(): SpikeChunk["spikes"] {
    return this.#spikes.splice(0);
  }
}

/** At most `most` of the items, evenly spaced. */
export function spread(items: readonly number[], most: number): number[] {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}
