import { activeFaces } from "@spikehedron/geometry";
import type { Memory } from "@spikehedron/memory";
import { spread } from "../common/plots/spike-collector.js";

/** As many neurons as a raster can keep apart. */
const MAX_ROWS = 56;

/** A neuron of the raster. */
export interface Row {
  readonly neuron: number;
  /** Whether it is active in the cued pattern. */
  readonly isOwn: boolean;
}

/** The faces of each stored pattern. */
export function facesOfPatterns({ points, polytope }: Memory): Set<number>[] {
  return points.toRows().map((point) => new Set(activeFaces(polytope, point)));
}

/**
 * An even sample of the cued pattern's faces, then one of those that only other patterns use. The
 * neurons of one face stay together.
 */
export function chooseRows(memory: Memory, active: readonly Set<number>[], target: number): Row[] {
  const { faces } = memory.plan;
  const neuronsOf = (face: number): number[] =>
    faces ? [...faces.keys()].filter((neuron) => faces[neuron] === face) : [face];
  const room = Math.floor(MAX_ROWS / neuronsOf(0).length);
  const used = new Set(active.flatMap((each) => [...each]));
  const own = spread([...active[target]], Math.ceil(room / 2));
  const rivals = [...used].filter((face) => !active[target].has(face));
  return [
    ...own.flatMap(neuronsOf).map((neuron) => ({ neuron, isOwn: true })),
    ...spread(rivals, room - own.length)
      .flatMap(neuronsOf)
      .map((neuron) => ({ neuron, isOwn: false })),
  ];
}

/** The weights among the rows, instant or not, with one list for each sending neuron. */
export function weightsAmong({ plan }: Memory, rows: readonly Row[]): number[][] {
  const parts = [plan.weights, ...plan.projections.map(({ weights }) => weights)];
  return rows.map(({ neuron: sender }) => {
    const spike = new Float64Array(plan.drive.length);
    spike[sender] = 1;
    const effects = parts.map((weights) => weights.apply(spike));
    return rows.map(({ neuron }) => effects.reduce((sum, effect) => sum + effect[neuron], 0));
  });
}
