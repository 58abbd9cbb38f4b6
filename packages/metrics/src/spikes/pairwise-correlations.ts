import { gram, InputError, Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { binCounts, type BinnedWindow } from "./bin-counts.js";
import { checkValues } from "../check-values.js";
import { mean } from "../statistics/moments.js";
import { spikeTrains, type SpikeList } from "./spike-trains.js";

/** Options of {@link pairwiseCorrelations}. */
export interface CorrelationOptions extends BinnedWindow {
  /** The neurons to compare, in the order of the result's rows: at most 8192. All by default. */
  readonly neurons?: ArrayLike<number>;
}

const MAX_NEURONS = 8192;

/**
 * Pearson's correlation between the binned spike counts of each pair of neurons.
 * A neuron whose count never varies, such as a silent one, has NaN in its row and column.
 */
export function pairwiseCorrelations(spikes: SpikeList, options: CorrelationOptions): Matrix {
  const trains = choose(spikeTrains(spikes, options), options.neurons);
  if (trains.length > MAX_NEURONS) {
    throw new InputError(
      `${trains.length} neurons are past the limit of ${MAX_NEURONS}. Choose some with "neurons".`,
    );
  }
  const counts = binCounts(trains, options);
  for (const row of counts.toRows()) {
    const center = mean(row);
    row.set(row.map((count) => count - center));
  }
  const { rows, data } = gram(counts);
  return Matrix.generate(rows, rows, (i, j) => {
    const correlation = data[i * rows + j] / Math.sqrt(data[i * rows + i] * data[j * rows + j]);
    return Math.max(-1, Math.min(1, correlation));
  });
}

function choose(trains: Float64Array[], neurons?: ArrayLike<number>): Float64Array[] {
  if (neurons === undefined) return trains;
  const range = { min: 0, max: trains.length - 1, integer: true };
  return Array.from(
    checkValues("neurons", neurons),
    (neuron, i) => trains[checkNumber(`neurons[${i}]`, neuron, range)],
  );
}
