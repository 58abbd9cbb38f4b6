import { spreadDirection } from "./manifold.js";
import type { WiredFlow } from "./wire-flow.js";

/** The input of a flow's network changes this often, in τ. */
export const TICK = 0.025;
/** The number of strokes, each out, across and back, after which the dither repeats. */
const STROKES = 37;
/** The order of the strokes' lengths, so that a length does not go with a direction. */
const SHUFFLE = 10;
/** The length of the longest stroke, in distances between two neurons. */
const REACH = { ring: 1.6, sphere: 2.7 };
/** Its most, in radians, which only a few neurons reach. */
const MAX_REACH = 0.25;

/**
 * A neuron pulls the latent point to its own place, so a flow slower than half the distance between
 * two neurons per τ would stick. A small, fast and fixed wobble δ(t) with a mean of zero prevents
 * that: neighbors take turns, in proportion to how near they are.
 * @returns For each tick of one period, the latent current that moves δ on: dδ/dt = −δ + current.
 */
export function ditherCurrents({ manifold, points, inputLimits }: WiredFlow): Float64Array[] {
  const { dimensions } = manifold;
  const count = points.rows / 2 ** inputLimits.length;
  const wanted =
    dimensions === 2
      ? (REACH.ring * 2 * Math.PI) / count
      : REACH.sphere * Math.sqrt((4 * Math.PI) / count);
  const reach = Math.min(MAX_REACH, wanted);
  const path = Array.from({ length: STROKES }, (_, stroke) => {
    const direction = manifold.project(spreadDirection(stroke, STROKES, dimensions));
    const length = reach * Math.sqrt((((stroke * SHUFFLE) % STROKES) + 0.5) / STROKES);
    return [0, 1, 0, -1].map((side) => direction.map((value) => side * length * value));
  }).flat();
  const decay = Math.exp(-TICK);
  return path.map((from, tick) => {
    const to = path[(tick + 1) % path.length];
    return to.map((value, k) => (value - decay * from[k]) / (1 - decay));
  });
}
