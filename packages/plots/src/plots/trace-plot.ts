import * as Plot from "@observablehq/plot";
import type { ChartOptions } from "../chart/chart-options.js";
import { chart, type Frame } from "../chart/chart.js";
import { checkList, checkNumbers, checkWhole, inputError } from "../data/checks.js";
import { extent } from "../data/extent.js";
import type { LegendEntry } from "../chart/legend.js";
import type { Picture } from "../drawing/picture.js";
import { colorAt, MUTED, palette } from "../drawing/style.js";
import { flatten, type FlatTable, type Table } from "../data/table.js";
import { thin } from "../data/thin.js";

/** Quantities sampled over time: overlaps, latents, voltages or rates. */
export interface Traces {
  /** The time of each sample, rising. */
  readonly times: ArrayLike<number>;
  /** One sample per row, one trace per column. NaN leaves a gap. */
  readonly values: Table;
}

/** The options of {@link tracePlot}. */
export interface TraceOptions extends ChartOptions {
  /** The name of each trace, for the legend. */
  readonly labels?: readonly string[];
  /** The traces to draw in color, above the rest in gray. Default: all, if there are 8 or fewer. */
  readonly highlight?: readonly number[];
}

/** Past this many gray traces, a band from their least to their greatest stands for them. */
const MAX_GRAY_LINES = 48;
const BAND = "#dcdcdc";

/** Draws traces against time. Long ones are thinned to what the pixels can show, peaks intact. */
export function tracePlot({ times, values }: Traces, options: TraceOptions = {}): Picture {
  const table = flatten("values", values);
  checkTimes(times, table.rows);
  const all = Array.from({ length: table.cols }, (_, trace) => trace);
  const { labels, highlight = all.length <= palette.length ? all : [] } = options;
  if (labels) checkList("labels", labels, table.cols);
  highlight.forEach((trace, i) => checkWhole(`highlight[${i}]`, trace, 0, table.cols - 1));
  const others = all.filter((trace) => !highlight.includes(trace));
  const isBand = others.length > MAX_GRAY_LINES;

  const line = (frame: Frame, trace: number, stroke: string, strokeWidth: number): Plot.Markish => {
    const y = (sample: number): number => table.data[sample * table.cols + trace];
    const x = (sample: number): number => times[sample];
    return Plot.line(thin(times, y, frame), { x, y, stroke, strokeWidth });
  };
  const legend: LegendEntry[] = labels
    ? highlight.map((trace, i) => ({ label: labels[trace], color: colorAt(i) }))
    : [];
  if (isBand) legend.push({ label: `range of ${others.length}`, color: BAND, key: "area" });
  else if (legend.length > 0 && others.length > 0) legend.push({ label: "others", color: MUTED });
  return chart(
    {
      size: [480, 200],
      x: { label: "Time (τ)", domain: extent(times) },
      y: { domain: extent(table.data), nice: true },
      legend,
      marks: (frame) => [
        isBand ? band(times, table, others, frame) : others.map((t) => line(frame, t, MUTED, 0.7)),
        highlight.map((trace, i) => line(frame, trace, colorAt(i), 1.4)),
      ],
    },
    options,
  );
}

function checkTimes(times: ArrayLike<number>, samples: number): void {
  checkList("times, one for each row of values,", times, samples);
  checkNumbers("times", times);
  for (let i = 1; i < times.length; i++) {
    if (times[i] < times[i - 1]) throw inputError(`times must rise, but times[${i}] falls.`);
  }
}

function band(
  times: ArrayLike<number>,
  { rows, cols, data }: FlatTable,
  traces: number[],
  frame: Frame,
): Plot.Markish {
  const low = new Float64Array(rows).fill(NaN);
  const high = new Float64Array(rows).fill(NaN);
  for (let sample = 0; sample < rows; sample++) {
    for (const trace of traces) {
      const value = data[sample * cols + trace];
      if (value < low[sample] || Number.isNaN(low[sample])) low[sample] = value;
      if (value > high[sample] || Number.isNaN(high[sample])) high[sample] = value;
    }
  }
  const edges = [low, high].flatMap((edge) => thin(times, (sample) => edge[sample], frame));
  const samples = [...new Set(edges)].sort((a, b) => a - b);
  const pick = (list: ArrayLike<number>): number[] => samples.map((sample) => list[sample]);
  return Plot.areaY(samples, { x: pick(times), y1: pick(low), y2: pick(high), fill: BAND });
}
