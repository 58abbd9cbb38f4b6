import { createRandom, LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import { createNetwork, type Network } from "../src/index.js";

export const kernels = ["simd", "float64"] as const;

/** T = 1 and a reset to 0, so it fires with the period ln(I / (I − 1)). */
export function oneNeuron(input = 2): Network {
  return createNetwork({ weights: [[-1]], thresholds: 1, input });
}

/** Dense, mostly inhibitory weights. With a `spread` above 4, some drives are negative. */
export function denseNetwork(size: number, { seed = 1, spread = 0 } = {}): Network {
  const random = createRandom(seed, "dense");
  const weights = Matrix.generate(size, size, (i, j) =>
    i === j ? -1 : (0.3 * random.normal() - 1) / size,
  );
  const input = Array.from({ length: size }, () => 5 + spread * (2 * random.uniform() - 1));
  return createNetwork({ weights, thresholds: 1, input });
}

/**
 * The Hebbian rule on a cube of 2 · `length` neurons, and a start near its first pattern. Its rows
 * come in opposite pairs, and with few patterns many of them are equal too.
 */
export function cubeNetwork(length: number, count: number, seed = 1) {
  const [rate, reset, inhibition] = [10, 1.6, 0.4];
  const random = createRandom(seed, "cube");
  const patterns = Matrix.generate(count, length, () => 2 * random.integer(2) - 1);
  const size = 2 * length;
  const left = Matrix.generate(
    size,
    count,
    (i, k) => (i < length ? 1 : -1) * patterns.get(k, i % length),
  );
  const right = Matrix.generate(count, size, (k, j) => left.get(j, k) / length);
  const sparse = SparseMatrix.generate(size, size, (i) => [
    [i, -reset - count / length],
    [(i + length) % size, count / length],
  ]);
  const network = createNetwork({
    weights: new LowRankMatrix({ left, right, sparse, offset: -inhibition }),
    thresholds: 1,
    input: 1 + rate * (inhibition * length + reset - 1),
  });
  const cue = left.column(0).map((bit, i) => (i % length < length / 10 ? -bit : bit));
  const initialVoltages = cue.map((bit) => 1 + rate * (bit - 1) - random.uniform());
  return { network, initialVoltages, cue, isActive: left.column(0).map((bit) => (bit + 1) / 2) };
}

/** Low rank with no two rows alike, and a sparse part that reaches other neurons. */
export function lowRankNetwork(size: number, rank: number, seed = 1): Network {
  const random = createRandom(seed, "low rank");
  const weights = new LowRankMatrix({
    left: Matrix.generate(size, rank, () => random.normal()),
    right: Matrix.generate(rank, size, () => (0.2 * random.normal()) / size),
    sparse: SparseMatrix.generate(size, size, (i) => [
      [i, -1],
      [(i + 3) % size, -0.1 * random.uniform()],
    ]),
    offset: -1 / size,
  });
  return createNetwork({ weights, thresholds: 1, input: 5 });
}

export function diagonal(size: number, value: number): SparseMatrix {
  return SparseMatrix.generate(size, size, (i) => [[i, value]]);
}

export function largestGap(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let gap = a.length === b.length ? 0 : Infinity;
  for (let i = 0; i < a.length; i++) gap = Math.max(gap, Math.abs(a[i] - b[i]));
  return gap;
}

/** The weights of {@link cubeNetwork} as a projection, with no inhibition, and the same cue. */
export function synapticCube(length: number, count: number, { delay = 0.1, synapse = 0.25 } = {}) {
  const [rate, reset, size] = [10, 1.4, 2 * length];
  const { network: instant, cue, isActive } = cubeNetwork(length, count);
  const { left, right } = instant.weights as LowRankMatrix;
  const sparse = SparseMatrix.generate(size, size, (i) => [
    [i, -count / length],
    [(i + length) % size, count / length],
  ]);
  const network = createNetwork({
    weights: diagonal(size, -reset),
    thresholds: 1,
    input: 1 + reset * (rate - 0.5) - rate * (1 - count / length),
    projections: [{ weights: new LowRankMatrix({ left, right, sparse }), synapse, delay }],
  });
  const random = createRandom(1, "start");
  const initialVoltages = cue.map(() => 1 - reset * random.uniform());
  return {
    network,
    initialVoltages,
    initialRates: cue.map((bit) => rate * Math.max(bit, 0)),
    isActive,
  };
}
