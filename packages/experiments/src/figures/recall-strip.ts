import { deriveSeed, type Matrix } from "@spikehedron/linalg";
import { recallDamaged, type Memory } from "@spikehedron/memory";
import { overlapTraces } from "@spikehedron/metrics";
import { composeFigure, rasterPlot, tracePlot, type Picture } from "@spikehedron/plots";
import type { Row } from "./figure.js";

export interface StripOptions {
  /** The share of each cue's bits to flip. */
  flip: number;
  duration: number;
  seed: number;
  title: string;
  /** The foot of the overlap axis. */
  lowest: number;
  /** Columns to put first in every row of the tables. */
  about?: Row;
}

const TARGETS = [0, 1, 2, 3];
/** The first column is wider by its vertical axes. */
const WIDTHS = [204, 172, 172, 172];

/** Recalls the first four patterns side by side: each run's spikes above its overlaps. */
export function recallStrip(
  memory: Memory,
  { flip, duration, seed, title, lowest, about }: StripOptions,
): { picture: Picture; spikes: Row[]; overlaps: Row[] } {
  const runs = TARGETS.map((target) => {
    const cueSeed = deriveSeed(seed, "cue", target);
    const record = { spikes: true, latents: true, interval: 0.05 };
    const { run, wrongBits } = recallDamaged(memory, memory.patterns.row(target), {
      flip,
      seed: cueSeed,
      target,
      duration,
      record,
    });
    const { spikes, times, latents } = run as Required<typeof run>;
    const overlaps = overlapTraces(latents, memory.points);

    const [width, hidden] = [WIDTHS[target], target > 0];
    const x = { domain: [0, duration] as const };
    const raster = rasterPlot(spikes, {
      ...{ neuronCount: memory.network.size, width, height: 116 },
      title: `pattern ${target}: ${wrongBits} ${wrongBits === 1 ? "bit" : "bits"} wrong`,
      x: { ...x, hidden: true },
      y: { hidden, ticks: [0, memory.network.size / 2, memory.network.size - 1] },
    });
    const traces = tracePlot(
      { times, values: overlaps },
      {
        ...{ highlight: [target], width, height: 124, x },
        y: {
          label: "Overlap",
          domain: [lowest, 1],
          ticks: [-1, -0.5, 0, 0.5, 1].filter((tick) => tick >= lowest),
          hidden,
        },
      },
    );
    return {
      picture: composeFigure([[raster], [traces]], { gap: -12 }),
      spikes: Array.from(spikes.times, (time, i) => ({
        ...{ ...about, target, time },
        neuron: spikes.neurons[i],
      })),
      overlaps: overlapRows(overlaps, times, { ...about, target }),
    };
  });
  return {
    picture: composeFigure([runs.map(({ picture }) => picture)], { title }),
    spikes: runs.flatMap(({ spikes }) => spikes),
    overlaps: runs.flatMap(({ overlaps }) => overlaps),
  };
}

function overlapRows(overlaps: Matrix, times: Float64Array, about: Row): Row[] {
  return overlaps.toRows().map((row, sample) => ({
    ...about,
    time: times[sample],
    ...Object.fromEntries(Array.from(row, (value, pattern) => [`overlap${pattern}`, value])),
  }));
}
