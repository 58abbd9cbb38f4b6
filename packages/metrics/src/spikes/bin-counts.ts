import { InputError, Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { SpikeWindow } from "./spike-trains.js";

/** A window cut into at least two bins. A last bin that does not fit is left out. */
export interface BinnedWindow extends SpikeWindow {
  /** The width of a bin. */
  readonly bin: number;
}

const MAX_COUNTS = 2 ** 27;

/** 0.3 / 0.1 is just below 3, yet a time of 0.3 belongs to the bin that starts there. */
const ROUNDING = 1e-9;

/** The spikes of each train in each bin, as trains × bins. */
export function binCounts(
  trains: readonly Float64Array[],
  { start = 0, end, bin }: BinnedWindow,
): Matrix {
  checkNumber("bin", bin, { above: 0 });
  // A time is rounded to its own size, which late in a recording is far more than a bin's.
  const timeRounding = 4 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end));
  if (timeRounding > 0.01 * bin) {
    throw new InputError(
      `bin is ${bin}, too narrow for the precision of times near ${end}. Use a wider bin.`,
      { parameter: "bin" },
    );
  }
  const allowance = ROUNDING + timeRounding / bin;
  const binOf = (time: number): number => Math.floor((time - start) / bin + allowance);
  const bins = binOf(end);
  if (bins < 2) {
    throw new InputError(`bin must fit twice between ${start} and ${end}, but is ${bin}.`);
  }
  if (bins * trains.length > MAX_COUNTS) {
    throw new InputError(
      `${trains.length} neurons in ${bins} bins are past the limit of ${MAX_COUNTS} counts. Use a wider bin.`,
    );
  }
  const counts = new Matrix(trains.length, bins);
  trains.forEach((train, i) => {
    const row = counts.row(i);
    for (const at of train.map(binOf)) if (at < bins) row[at]++;
  });
  return counts;
}
