import type { Placement } from "@spikehedron/geometry";
import {
  createRandom,
  deriveSeed,
  dot,
  InputError,
  Matrix,
  norm,
  type SparseMatrix,
} from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Rule, Teacher } from "../rule.js";
import { solveExactly } from "./optimized/conflicts.js";

/** Options of {@link online}. */
export interface OnlineOptions {
  /** The passes through the patterns, each in a new random order. 15 by default, and 1000 at most. */
  readonly epochs?: number;
}

/**
 * The share of the mean rate that is taken from each input. On the cube any two patterns share half
 * of their neurons, so at 0 one new pattern would move every old one halfway toward itself. At 1
 * the rule could learn no constant term, which the optimized rule uses.
 */
const CENTERING = 0.9;

/** Every weight is held and changed on its own, so nothing is saved by a low rank. */
const MAX_DECODERS = 2 ** 24;

/**
 * Shows the patterns to the spiking network one at a time. From the spike counts a that a pattern y
 * brings about, the decoders change by
 *
 *     D += (y − D a) gᵀ / (g · a),    g = a − 0.9 · mean(a)
 *
 * and the self-connections are then set to zero. Each weight needs only its own input, the mean
 * rate and its own row's error. Pass after pass, D comes near to that of the optimized rule.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { online } from "@spikehedron/learning";
 * import { store } from "@spikehedron/memory";
 *
 * const patterns = randomPatterns(cube(), { count: 5, length: 60 });
 * const memory = await store(patterns, { rule: online({ epochs: 10 }) });
 * console.log(memory.recall(memory.corrupt(patterns.row(3), { flip: 0.1 })).match); // → 3
 * ```
 */
export function online({ epochs = 15 }: OnlineOptions = {}): Rule {
  checkNumber("epochs", epochs, { min: 1, max: 1000, integer: true });
  return {
    name: "online",
    options: { epochs },
    solve(placement: Placement, teacher?: Teacher) {
      if (!teacher) {
        throw new InputError(
          "The online rule learns from spikes, so it needs a network. Pass it to store or check.",
        );
      }
      const { earlier, seed } = teacher;
      const decoders = firstDecoders(placement, teacher);
      const order = earlier?.order ?? shuffledPasses(placement.points.rows, epochs, seed);
      // The decoders so far enter the seed, so that showing a pattern again brings other noise.
      const streamSeed = deriveSeed(seed, "online", String(norm(decoders.data)));
      order.forEach((pattern, done) => {
        teacher.onProgress?.({ step: "showing the patterns", done, total: order.length });
        const rates = teacher.present(placement, pattern, deriveSeed(streamSeed, done));
        correctError(decoders, placement.points.row(pattern), rates, placement.dead);
        // A shape that gives its own decoders relies on its self-connections.
        if (!placement.decoders) dropSelfConnections(decoders, placement.polytope.encoders);
      });
      // No number of passes can store what no decoders can.
      const problems = earlier ? [] : solveExactly(placement).problems;
      return { decoders, problems, advice: "More passes through the patterns make it smaller." };
    },
  };
}

/** Zeros, or a copy of what was learned before. */
function firstDecoders({ polytope: { encoders } }: Placement, { earlier }: Teacher): Matrix {
  const { rows: neurons, cols: dimensions } = encoders;
  if (neurons * dimensions > MAX_DECODERS) {
    throw new InputError(
      `The online rule keeps every one of its ${dimensions} × ${neurons} decoders, and the limit ` +
        `is ${MAX_DECODERS}. Shorten the patterns, or use the optimized rule.`,
    );
  }
  if (!earlier) return new Matrix(dimensions, neurons);
  const isSame = (["starts", "indices", "values"] as const).every(
    (part) => String(encoders[part]) === String(earlier.encoders[part]),
  );
  if (!isSame) {
    throw new InputError(
      "This shape builds its faces around the patterns, so a new pattern changes them, and learning " +
        "cannot go on from the old weights. Use add, or a fixed shape such as the cube.",
    );
  }
  return new Matrix(dimensions, neurons, earlier.decoders.toDense().data.slice());
}

function shuffledPasses(count: number, epochs: number, seed: number): number[] {
  const random = createRandom(seed, "order of patterns");
  return Array.from({ length: epochs }, () => [...random.sample(count, count)]).flat();
}

/** D += (y − D a) gᵀ / (g · a), after which D a = y. */
function correctError(
  decoders: Matrix,
  point: Float64Array,
  rates: Float64Array,
  dead: readonly number[],
): void {
  const { rows, cols, data } = decoders;
  const meanRate = rates.reduce((sum, rate) => sum + rate) / (cols - dead.length);
  const centered = rates.map((rate) => rate - CENTERING * meanRate);
  for (const neuron of dead) centered[neuron] = 0;
  const gain = dot(centered, rates);
  const decoded = decoders.apply(rates);
  for (let k = 0; k < rows && gain > 0; k++) {
    const step = (point[k] - decoded[k]) / gain;
    for (let j = 0; j < cols; j++) data[k * cols + j] += step * centered[j];
  }
}

/** D_j −= E_j (E_j · D_j) / |E_j|²: the smallest change after which W_jj = 0. */
function dropSelfConnections(
  { cols, data }: Matrix,
  { starts, indices, values }: SparseMatrix,
): void {
  for (let j = 0; j < cols; j++) {
    let [self, squaredLength] = [0, 0];
    for (let at = starts[j]; at < starts[j + 1]; at++) {
      self += values[at] * data[indices[at] * cols + j];
      squaredLength += values[at] ** 2;
    }
    for (let at = starts[j]; at < starts[j + 1] && self !== 0; at++) {
      data[indices[at] * cols + j] -= (values[at] * self) / squaredLength;
    }
  }
}
