import { drawCells } from "../drawing/cells.js";
import type { ChartOptions } from "../chart/chart-options.js";
import { chart, type Frame } from "../chart/chart.js";
import { checkNumbers, checkWhole, inputError } from "../data/checks.js";
import { element, round } from "../drawing/markup.js";
import type { Picture } from "../drawing/picture.js";
import { LEVELS, tints } from "../drawing/shade.js";
import { INK, palette } from "../drawing/style.js";

/** Spikes as two lists of equal length, in any order. */
export interface SpikeList {
  /** When each spike came. */
  readonly times: ArrayLike<number>;
  /** Which neuron fired it, counting from 0. */
  readonly neurons: ArrayLike<number>;
}

/** The options of {@link rasterPlot}. */
export interface RasterOptions extends ChartOptions {
  /** The size of the network. Default: just enough for the neurons that fired. */
  readonly neuronCount?: number;
  /** The kind of each neuron, such as "excitatory". Each kind gets a color, and up to four fit. */
  readonly kinds?: readonly string[];
}

/** Past this many spikes in view, they are binned into a bitmap. */
const MAX_TICKS = 5000;
const MAX_NEURONS = 2 ** 31;
/** Vermilion and blue come first, as is usual for excitation and inhibition. */
const KIND_COLORS = [palette[1], palette[0], palette[2], palette[4]];

/** The colors of a raster, and the index of each neuron's color. */
interface Inks {
  readonly colors: readonly string[];
  readonly of: (neuron: number) => number;
}

/**
 * Draws a tick for each spike, by time and neuron. Thousands of spikes become a bitmap of their
 * density, so the size of the file does not grow with their number.
 * @example
 * ```ts
 * import { rasterPlot } from "@spikehedron/plots";
 *
 * const { svg } = rasterPlot({ times: [0.1, 0.4, 0.5, 0.9], neurons: [0, 2, 1, 0] });
 * console.log(svg.slice(0, 4)); // → <svg
 * ```
 */
export function rasterPlot(spikes: SpikeList, options: RasterOptions = {}): Picture {
  const { times, neurons } = spikes;
  checkNumbers("times", times);
  checkNumbers("neurons", neurons, { length: times.length });
  if (options.x?.log || options.y?.log) throw inputError("A raster's axes must be linear.");
  let [start, end, highest] = [0, 0, 0];
  for (let i = 0; i < times.length; i++) {
    start = Math.min(start, times[i]);
    end = Math.max(end, times[i]);
    highest = Math.max(highest, neurons[i]);
    if (neurons[i] !== neurons[i] >>> 0) checkWhole(`neurons[${i}]`, neurons[i], 0, MAX_NEURONS);
  }
  const { kinds, neuronCount = kinds?.length ?? highest + 1 } = options;
  checkWhole("neuronCount", neuronCount, highest + 1, MAX_NEURONS);
  const names = namesOf(kinds, neuronCount);
  const inks: Inks = kinds
    ? { colors: KIND_COLORS.slice(0, names.length), of: (neuron) => names.indexOf(kinds[neuron]) }
    : { colors: [INK], of: () => 0 };
  return chart(
    {
      size: [480, 220],
      x: { label: "Time (τ)", domain: [start, end > start ? end : start + 1] },
      y: { label: "Neuron", domain: [-0.5, neuronCount - 0.5], whole: true },
      legend: names.map((label, i) => ({ label, color: inks.colors[i], key: "area" })),
      underlay: (frame) => ticks(spikes, frame, inks) ?? density(spikes, frame, inks),
    },
    options,
  );
}

/** The different kinds, in the order in which they first occur. */
function namesOf(kinds: readonly string[] | undefined, neuronCount: number): string[] {
  if (kinds === undefined) return [];
  if (!Array.isArray(kinds) || kinds.length !== neuronCount) {
    throw inputError(`kinds must be a list of ${neuronCount} names, one for each neuron.`);
  }
  const names = [...new Set<string>(kinds)];
  if (names.length <= KIND_COLORS.length) return names;
  throw inputError(
    `kinds has ${names.length} different names, and the limit is ${KIND_COLORS.length}.`,
  );
}

/** Visits the spikes in view, with their place as shares of the frame from its top left. */
function forEachVisible(
  { times, neurons }: SpikeList,
  { xDomain: [left, right], yDomain: [bottom, top] }: Frame,
  visit: (across: number, down: number, neuron: number) => void,
): void {
  for (let i = 0; i < times.length; i++) {
    const across = (times[i] - left) / (right - left);
    const down = (top - neurons[i]) / (top - bottom);
    if (across >= 0 && across <= 1 && down >= 0 && down <= 1) visit(across, down, neurons[i]);
  }
}

const rowsIn = ({ yDomain }: Frame): number => Math.abs(yDomain[1] - yDomain[0]);

function ticks(spikes: SpikeList, frame: Frame, inks: Inks): string | undefined {
  const length = round(Math.min(12, Math.max(1, (0.8 * frame.height) / rowsIn(frame))));
  let count = 0;
  const paths = inks.colors.map(() => "");
  forEachVisible(spikes, frame, (across, down, neuron) => {
    if (++count > MAX_TICKS) return;
    const top = frame.y + down * frame.height - length / 2;
    paths[inks.of(neuron)] += `M${round(frame.x + across * frame.width)} ${round(top)}v${length}`;
  });
  if (count > MAX_TICKS) return undefined;
  return paths
    .map((d, i) =>
      element("path", { "aria-label": "spikes", stroke: inks.colors[i], "stroke-width": 0.6, d }),
    )
    .join("");
}

function density(spikes: SpikeList, frame: Frame, inks: Inks): string {
  const cols = Math.ceil(frame.width);
  const rows = Math.ceil(Math.min(rowsIn(frame), 2 * frame.height));
  const counts = new Uint32Array(rows * cols);
  const inkOfRow = new Uint8Array(rows);
  forEachVisible(spikes, frame, (across, down, neuron) => {
    const row = Math.min(rows - 1, Math.floor(down * rows));
    inkOfRow[row] = inks.of(neuron);
    counts[row * cols + Math.min(cols - 1, Math.floor(across * cols))]++;
  });
  // Full color is the count that one occupied bin in twenty exceeds, so a burst does not wash out the
  // rest, and the square root keeps a lone spike visible.
  const occupied = counts.filter((count) => count > 0).sort();
  const full = occupied[Math.floor(0.95 * occupied.length)];
  const levels = Uint8Array.from(
    counts,
    (count, cell) =>
      LEVELS * inkOfRow[Math.floor(cell / cols)] +
      Math.ceil((LEVELS - 1) * Math.sqrt(Math.min(1, count / full))),
  );
  return drawCells({ rows, cols, levels, colors: inks.colors.flatMap(tints) }, frame);
}
