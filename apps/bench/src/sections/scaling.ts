import { fileURLToPath } from "node:url";
import { composeFigure, curvePlot, type Curve, type Picture } from "@spikehedron/plots";
import { count, rounded, spread, table } from "../cells.js";
import { runNode } from "../run-node.js";
import type { Bench, Findings } from "../section.js";
import type { Costs } from "../processes/store-and-recall.js";
import { median } from "../timing.js";
import { DURATION, RATE, RESET } from "../workloads.js";

const IMAGE =
  "![Time, time per spike and peak memory against the number of neurons](./images/scaling.svg)";
const TICKS = [1000, 3000, 10_000];
const SCRIPT = fileURLToPath(new URL("../processes/store-and-recall.js", import.meta.url));

/** For each size, the value in each run. */
type Series = number[][];

export function scaling({ quick }: Bench): Findings {
  const patterns = quick ? 10 : 100;
  const sizes = quick ? [200, 400] : [980, 1960, 3920, 7840, 15_680];
  const rounds = Array.from({ length: quick ? 1 : 3 }, () =>
    sizes.map((neurons) => {
      const job = { count: patterns, neurons, options: { reset: RESET } };
      return JSON.parse(runNode(SCRIPT, JSON.stringify(job))) as Costs;
    }),
  );
  const costs = sizes.map((_, i) => rounds.map((round) => round[i]));
  const series = (value: (run: Costs) => number): Series => costs.map((runs) => runs.map(value));
  const [store, first, next] = (["store", "first", "next"] as const).map((key) =>
    series((run) => run[key]),
  );
  const perSpike = series((run) => (1e6 * run.next) / run.spikes);
  const megabytes = series((run) => run.peak / 1e6);

  const last = sizes.length - 1;
  const growth = median(perSpike[last].map((time, round) => time / perSpike[0][round]));
  const exponent = Math.log(growth) / Math.log(sizes[last] / sizes[0]);
  const caption = `${patterns} random patterns, κ = ${RATE}, ${DURATION}τ, each run in a new process.`;
  const rows = sizes.map((size, i) => [
    count(size),
    ...[store, first, next].map((seconds) => spread(seconds[i])),
    `${rounded(median(perSpike[i]))} µs`,
    `${rounded(Math.max(...megabytes[i]))} MB`,
  ]);
  const head = ["N", "Store", "First recall", "Next recall", "Per spike", "Peak memory"];
  const footnote = `From the first row to the last, the time per spike grows as N to the power ${exponent.toFixed(2)}.`;
  const figure = composeFigure([
    [
      plot(sizes, "Time (s)", { store, "first recall": first, "next recall": next }),
      plot(sizes, "Time per spike (µs)", { "next recall": perSpike }),
      plot(sizes, "Peak memory (MB)", { "store and recall": megabytes }),
    ],
  ]);
  return {
    markdown: [table(caption, [head, ...rows]), footnote, IMAGE].join("\n\n"),
    images: { "scaling.svg": figure.svg },
  };
}

function plot(sizes: number[], quantity: string, lines: Record<string, Series>): Picture {
  const curves = Object.entries(lines).map(([label, series]): Curve => ({
    label,
    x: sizes,
    y: series.map(median),
    low: series.map((runs) => Math.min(...runs)),
    high: series.map((runs) => Math.max(...runs)),
  }));
  return curvePlot(curves, {
    width: 270,
    x: { label: "Neurons N", log: true, ticks: TICKS, tickLabels: TICKS.map(count) },
    y: { label: quantity, log: true },
  });
}
