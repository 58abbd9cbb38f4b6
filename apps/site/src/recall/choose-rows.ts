import { activeFaces } from "@spikehedron/geometry";
import type { Memory } from "@spikehedron/memory";

/** As many neurons as a raster can keep apart. */
const MAX_ROWS = 56;

/** A neuron of the raster. */
export interface Row {
  readonly neuron: number;
  /** Whether it is active in the cued pattern. */
  readonly isOwn: boolean;
}

/** The neurons of each stored pattern. */
export function activeNeurons({ points, polytope }: Memory): Set<number>[] {
  return points.toRows().map((point) => new Set(activeFaces(polytope, point)));
}

/** An even sample of the cued pattern's neurons, then one of those that only other patterns use. */
export function chooseRows(active: readonly Set<number>[], target: number): Row[] {
  const used = new Set(active.flatMap((neurons) => [...neurons]));
  const own = spread([...active[target]], MAX_ROWS / 2);
  const rivals = [...used].filter((neuron) => !active[target].has(neuron));
  return [
    ...own.map((neuron) => ({ neuron, isOwn: true })),
    ...spread(rivals, MAX_ROWS - own.length).map((neuron) => ({ neuron, isOwn: false })),
  ];
}

function spread(items: readonly number[], most: number): number[] {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}
