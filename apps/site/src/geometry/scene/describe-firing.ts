import type { Description } from "../../common/description.js";
import type { SpikeChunk } from "../../common/plots/draw-raster.js";

/** The recent past that counts as now, in τ. */
const WINDOW = 1.5;

function recentRows(chunks: readonly SpikeChunk[]): number[] {
  const since = (chunks.at(-1)?.time ?? 0) - WINDOW;
  const spikes = chunks.flatMap((chunk) => chunk.spikes);
  return spikes.filter(({ time }) => time >= since).map(({ row }) => row);
}

/** The neurons that have fired lately, in rising order. */
export function firingNeurons(chunks: readonly SpikeChunk[]): number[] {
  return [...new Set(recentRows(chunks))].sort((a, b) => a - b);
}

/** Whether two neurons alternate. As the state passes a vertex, one only hands over to the other. */
export function takeTurns(chunks: readonly SpikeChunk[]): boolean {
  const turns = recentRows(chunks).filter((row, i, rows) => row !== rows[i - 1]);
  return new Set(turns).size === 2 && turns.length > 2;
}

export function describeFiring(neurons: readonly number[], isAtVertex: boolean): Description {
  const names = new Intl.ListFormat("en-US").format(neurons.map((neuron) => String(neuron + 1)));
  if (neurons.length === 0) {
    return { tone: "muted", headline: "All neurons are silent", detail: "The state only leaks" };
  }
  if (neurons.length === 1) {
    return {
      tone: "muted",
      headline: `Only neuron ${names} fires`,
      detail: "The state is on its wall",
    };
  }
  return isAtVertex
    ? {
        tone: "good",
        headline: `Neurons ${names} take turns`,
        detail: "The state rests at their vertex",
      }
    : { tone: "muted", headline: `Neurons ${names} fire`, detail: "No vertex holds the state" };
}

export const RUNAWAY: Description = {
  tone: "bad",
  headline: "Runaway firing",
  detail: "Spikes push the state through a wall. Turn the arrows inward, or raise the reset.",
};
