import { createRandom, InputError, Matrix } from "@spikehedron/linalg";
import type { Network } from "./network.js";

/** Perturbed weights are dense: 2 GiB at this size. */
const MAX_NEURONS = 16_384;

/** The last result for each network, since a batch of cues asks for the same one again. */
const latest = new WeakMap<Network["weights"], { key: string; perturbed: Matrix }>();

/** The weights with noise on their synapses and then rounded, as a device would hold them. */
export function perturbWeights(
  weights: Network["weights"],
  noise: number,
  bits: number,
  seed: number,
): Network["weights"] {
  const size = weights.rows;
  if ((noise === 0 && bits === 0) || size === 1) return weights;
  if (size > MAX_NEURONS) {
    throw new InputError(
      `Weight noise and rounding take at most ${MAX_NEURONS} neurons, but the network has ${size}.`,
    );
  }
  const key = [noise, bits, noise > 0 ? seed : 0].join();
  const cached = latest.get(weights);
  if (cached?.key === key) return cached.perturbed;

  const perturbed =
    weights instanceof Matrix ? new Matrix(size, size, weights.data.slice()) : weights.toDense();
  // In row-major order, the entries off the diagonal are N − 1 runs of N.
  const synapses = Array.from({ length: size - 1 }, (_, i) =>
    perturbed.data.subarray(i * (size + 1) + 1, (i + 1) * (size + 1)),
  );
  if (noise > 0) addNoise(synapses, noise, seed);
  if (bits > 0) round(synapses, bits);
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

function addNoise(runs: Float64Array[], strength: number, seed: number): void {
  const sigma = strength * describe(runs).deviation;
  const random = createRandom(seed, "weights");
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
