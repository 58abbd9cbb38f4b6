import {
  InputError,
  Matrix,
  SparseMatrix,
  type DenseData,
  type SparseData,
} from "@spikehedron/linalg";
import { checkNumber, checkVector } from "@spikehedron/linalg/checks";

/** The synapses from a cue c to the neurons. Only the cue's known entries count in the sums. */
export interface CueMap {
  /**
   * What neuron i receives, with w its row of `weights`.
   * - `product`: bias_i + Σ w_k (c_k − center_k) / scale. An unknown entry is at the center.
   * - `distance`: bias_i − Σ ((c_k − w_k) / scale)². Up to a term that all neurons share, this is
   *   linear in the cue and in the mask of its known entries.
   */
  readonly kind: "product" | "distance";
  /** One row for each neuron. */
  readonly weights: DenseData;
  /** One value for each neuron. */
  readonly bias: Float64Array;
  /** The mean of the patterns. */
  readonly center: Float64Array;
  /** How far the patterns reach from the center. */
  readonly scale: number;
}

/** The synapses from the neurons to the answer, which is the mean of the firing neurons' rows. */
export interface Readout {
  /** One row for each neuron. */
  readonly weights: DenseData;
  /** Answers are rounded to multiples of 1 / `resolution`. With 0 they are not rounded. */
  readonly resolution: number;
}

/**
 * Patterns as sets of firing neurons. The latent space then has one axis for each neuron, and a
 * latent point holds their rates, in units of κ. It is plain data, which a memory file keeps.
 */
export interface Code {
  /** Hᵀ: one row for each pattern, with 1 for each of its neurons. */
  readonly active: SparseData;
  /** From a cue to the starting voltages. Without it, each neuron has one dimension of the cue. */
  readonly cue?: CueMap;
  /** From the neurons that fire to the answer. Without it, each neuron gives one dimension. */
  readonly readout?: Readout;
}

/** Throws unless the code joins patterns of this many dimensions to this many neurons. */
export function checkCode(
  { active, cue, readout }: Code,
  { neurons, dimensions }: { neurons: number; dimensions: number },
): void {
  const checkWeights = (name: string, weights: DenseData | undefined): void => {
    const { rows, cols } = weights ? Matrix.from(weights, name) : { rows: neurons, cols: neurons };
    if (rows === neurons && cols === dimensions) return;
    throw new InputError(`${name} must be ${neurons}×${dimensions}, with one row for each neuron.`);
  };
  if (SparseMatrix.from(active).cols !== neurons) {
    throw new InputError(`The code must have one column for each of the ${neurons} neurons.`);
  }
  checkWeights("The weights from the cue", cue?.weights);
  checkWeights("The weights of the read-out", readout?.weights);
  if (readout) checkNumber("The resolution of the read-out", readout.resolution, { min: 0 });
  if (!cue) return;
  if (cue.kind !== "product" && cue.kind !== "distance") {
    throw new InputError('The kind of the cue map must be "product" or "distance".');
  }
  checkVector("The bias of the cue map", cue.bias, neurons);
  checkVector("The center of the cue map", cue.center, dimensions);
  checkNumber("The scale of the cue map", cue.scale, { above: 0 });
}

/** Hᵀ, from the list of each pattern's neurons. */
export function activityMatrix(
  active: readonly (readonly number[])[],
  neurons: number,
): SparseMatrix {
  return SparseMatrix.generate(active.length, neurons, (i) => active[i].map((j) => [j, 1]));
}

/** The neurons of one pattern. */
export function neuronsOf({ starts, indices }: SparseData, pattern: number): Int32Array {
  return indices.subarray(starts[pattern], starts[pattern + 1]);
}

/** The N × N identity. As encoders, it gives the orthant y ≤ 1. */
export function identity(size: number): SparseMatrix {
  return SparseMatrix.generate(size, size, (i) => [[i, 1]]);
}

/** The code of distinct patterns, with a row for each of their copies too. */
export function withRepeatedPatterns(code: Code, firstCopies: readonly number[]): Code {
  const rowOf = new Map([...new Set(firstCopies)].map((first, row) => [first, row]));
  if (code.active.rows !== rowOf.size) {
    throw new InputError(`The code must have one row for each of the ${rowOf.size} patterns.`);
  }
  const lists = firstCopies.map((first) => [...neuronsOf(code.active, rowOf.get(first) ?? 0)]);
  return { ...code, active: activityMatrix(lists, code.active.cols) };
}
