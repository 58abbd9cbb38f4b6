import { Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { FaceContext, Faces, Shape } from "../../shape.js";
import { bits } from "../bits.js";
import { facetsOf } from "../facets.js";
import { assignNeurons, livingNeurons } from "../assign-neurons.js";
import { fitFaces } from "./fit-faces.js";

/** Options of {@link fitted}. */
export interface FittedOptions {
  /** N, up to 8192. Twice the pattern length by default, as on the cube. */
  readonly neurons?: number;
  /** The most neurons that are active in a pattern. By default 4, and fewer at high load. */
  readonly active?: number;
  /** How far below its threshold of 1 a face keeps the other patterns. 0.8 by default. */
  readonly margin?: number;
}

const MAX_NEURONS = 8192;
const ATTEMPTS = 2;

/**
 * Faces fitted around patterns of ±1, each of which rests on a few of them. It holds up to N
 * patterns, twice what the cube does, at the price of a sparse code. Above p/N = 0.95, or if no
 * shared faces fit, each pattern gets one neuron of its own, as with {@link facets}.
 */
export function fitted(options: FittedOptions = {}): Shape {
  const { neurons, active, margin = 0.8 } = options;
  const range = { min: 1, max: MAX_NEURONS, integer: true };
  if (neurons !== undefined) checkNumber("neurons", neurons, range);
  if (active !== undefined) checkNumber("active", active, { min: 1, max: 64, integer: true });
  checkNumber("margin", margin, { above: 0, max: 2 });
  const size = (length: number): number => neurons ?? Math.min(2 * length, MAX_NEURONS);
  return {
    name: neurons === undefined ? "fitted" : `fitted:${neurons}`,
    options: { active, margin: options.margin },
    open: true,
    alphabets: bits,
    capacity: size,
    faces: (points, context) => build(points, size(context.length), { active, margin }, context),
  };
}

/** Leaving out self-connections takes spare neurons: the more, the more are active in a pattern. */
function defaultActive({ patterns, neurons }: { patterns: number; neurons: number }): number {
  const spare = neurons - patterns;
  // Small networks get six more, since chance matters more in them.
  if (spare >= 0.43 * neurons + 6) return 4;
  if (spare >= 0.27 * neurons + 6) return 3;
  return spare >= 0.05 * neurons ? 2 : 1;
}

function build(
  points: Matrix,
  neurons: number,
  options: { active?: number; margin: number },
  { random, dead, onProgress }: FaceContext,
): Faces {
  const living = livingNeurons(neurons, dead);
  const amongLiving = (rows: Matrix): Matrix => {
    const all = new Matrix(neurons, rows.cols);
    living.slice(0, rows.rows).forEach((neuron, i) => all.row(neuron).set(rows.row(i)));
    return all;
  };
  const size = { patterns: points.rows, neurons: living.length };
  const most = options.active ?? defaultActive(size);
  for (let active = most; active > 1 && Math.max(active, size.patterns) < size.neurons; active--) {
    // A face has no solution if its patterns contradict each other, as ξ and −ξ do.
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const owned = assignNeurons({ ...size, active }, random);
      const encoders = fitFaces(points, owned, options.margin, random, onProgress);
      if (encoders) return { encoders: amongLiving(encoders) };
    }
  }
  return facetsOf(amongLiving(points));
}
