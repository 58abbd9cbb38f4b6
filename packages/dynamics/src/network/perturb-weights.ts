import { createRandom, Matrix, SparseMatrix, type Random } from "@spikehedron/linalg";
import { denseCopy, fromSparse, isSparse, type Weights } from "./weights.js";

const PURPOSE = "Weight noise and rounding";

/** The last result for each matrix, since a batch of cues asks for the same one again. */
const latest = new WeakMap<Weights, { key: string; perturbed: Weights }>();

/** The weights with noise on every entry off the diagonal, and then rounded, as on a device. */
export function perturbWeights(
  weights: Weights,
  noise: number,
  bits: number,
  seed: number,
): Weights {
  const size = weights.rows;
  if ((noise === 0 && bits === 0) || size === 1) return weights;
  return rememberLatest(weights, [noise, bits, noise > 0 ? seed : 0].join(), () => {
    const perturbed = denseCopy(weights, PURPOSE);
    // In row-major order, the entries off the diagonal are N − 1 runs of N.
    const synapses = Array.from({ length: size - 1 }, (_, i) =>
      perturbed.data.subarray(i * (size + 1) + 1, (i + 1) * (size + 1)),
    );
    if (noise > 0) addNoise(synapses, noise, createRandom(seed, "weights"));
    if (bits > 0) round(synapses, bits);
    return perturbed;
  });
}

/**
 * Like {@link perturbWeights}, for one of several sets of synapses. Each set links only some
 * neurons, so a weight of 0 is no synapse and stays 0.
 */
export function perturbSynapses(
  weights: Weights,
  noise: number,
  bits: number,
  seed: number,
  stream = 0,
): Weights {
  if (noise === 0 && bits === 0) return weights;
  return rememberLatest(weights, [noise, bits, noise > 0 ? seed : 0, stream].join(), () => {
    const size = weights.rows;
    const copy = isSparse(weights)
      ? new SparseMatrix({ ...weights.sparse, values: weights.sparse.values.slice() })
      : denseCopy(weights, PURPOSE);
    const entries = copy instanceof Matrix ? copy.data : copy.values;
    const isSynapse = new Uint8Array(entries.length);
    for (let at = 0; at < entries.length; at++) isSynapse[at] = Number(entries[at] !== 0);
    for (let i = 0; i < size; i++) {
      if (copy instanceof Matrix) isSynapse[i * (size + 1)] = 0;
      else {
        const { starts, indices } = copy;
        for (let at = starts[i]; at < starts[i + 1]; at++) if (indices[at] === i) isSynapse[at] = 0;
      }
    }
    const synapses = new Float64Array(isSynapse.reduce((sum, each) => sum + each, 0));
    if (synapses.length === 0) return weights;
    for (let at = 0, k = 0; at < entries.length; at++)
      if (isSynapse[at]) synapses[k++] = entries[at];
    if (noise > 0) addNoise([synapses], noise, createRandom(seed, "weights", stream));
    if (bits > 0) round([synapses], bits);
    for (let at = 0, k = 0; at < entries.length; at++)
      if (isSynapse[at]) entries[at] = synapses[k++];
    return copy instanceof Matrix ? copy : fromSparse(copy);
  });
}

function rememberLatest(weights: Weights, key: string, perturb: () => Weights): Weights {
  const cached = latest.get(weights);
  if (cached?.key === key) return cached.perturbed;
  const perturbed = perturb();
  latest.set(weights, { key, perturbed });
  return perturbed;
}

function describe(runs: Float64Array[]): { low: number; high: number; deviation: number } {
  // Sums about one of the values, so that a large uniform offset costs no digits.
  const pivot = runs[0][0];
  let [low, high, sum, squares] = [pivot, pivot, 0, 0];
  for (const run of runs) {
    for (let at = 0; at < run.length; at++) {
      low = Math.min(low, run[at]);
      high = Math.max(high, run[at]);
      sum += run[at] - pivot;
      squares += (run[at] - pivot) ** 2;
    }
  }
  const count = runs.length * runs[0].length;
  return { low, high, deviation: Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2)) };
}

function addNoise(runs: Float64Array[], strength: number, random: Random): void {
  const sigma = strength * describe(runs).deviation;
  for (const run of runs) {
    for (let at = 0; at < run.length; at++) run[at] += sigma * random.normal();
  }
}

function round(runs: Float64Array[], bits: number): void {
  const { low, high } = describe(runs);
  const spacing = (high - low) / (2 ** bits - 1);
  if (spacing === 0) return;
  for (const run of runs) {
    for (let at = 0; at < run.length; at++) {
      run[at] = low + spacing * Math.round((run[at] - low) / spacing);
    }
  }
}
