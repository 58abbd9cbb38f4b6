import type { Run } from "@spikehedron/dynamics";
import type { Memory } from "@spikehedron/memory";
import { overlapTraces } from "@spikehedron/metrics";
import { composeFigure, rasterPlot, tracePlot, type Picture } from "@spikehedron/plots";
import type { Row } from "../figure.js";
import { TAU } from "./contenders.js";

/** The neurons of each kind that the raster shows: few enough to see single spikes. */
const SHOWN = { excitatory: 32, inhibitory: 8 };
const WIDTH = 390;

/** A recall of pattern 0 under Dale's law: the spikes of some neurons, above the overlaps. */
export function recallPanel(memory: Memory, run: Run): { picture: Picture; rows: Row[] } {
  const { spikes, times, latents, duration } = run as Required<Run>;
  const { kinds = [] } = memory.plan;
  const shown = Object.entries(SHOWN).flatMap(([kind, count]) => {
    const all = [...kinds.keys()].filter((neuron) => kinds[neuron] === kind);
    return Array.from({ length: count }, (_, i) => all[Math.floor((i * all.length) / count)]);
  });
  const inMs = (time: number): number => 1000 * TAU * time;
  const rows = Array.from(spikes.neurons, (neuron, i) => ({
    ...{ neuron, kind: kinds[neuron] },
    milliseconds: inMs(spikes.times[i]),
  })).filter(({ neuron }) => shown.includes(neuron));
  const x = { label: "Time (ms)", domain: [0, inMs(duration)] as const };
  const raster = rasterPlot(
    {
      times: rows.map(({ milliseconds }) => milliseconds),
      neurons: rows.map(({ neuron }) => shown.indexOf(neuron)),
    },
    {
      ...{ kinds: shown.map((neuron) => kinds[neuron]), width: WIDTH, height: 160 },
      ...{ x: { ...x, hidden: true }, y: { label: "Sample of neurons" } },
    },
  );
  const overlaps = tracePlot(
    { times: times.map(inMs), values: overlapTraces(latents, memory.points) },
    {
      ...{ highlight: [0], width: WIDTH, height: 112, x },
      y: { label: "Overlap", domain: [-0.4, 1], ticks: [0, 0.5, 1] },
    },
  );
  return { picture: composeFigure([[raster], [overlaps]], { gap: -12 }), rows };
}
