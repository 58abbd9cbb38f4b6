import type { Placement } from "@spikehedron/geometry";
import {
  largestRealEigenvalue,
  LowRankMatrix,
  multiply,
  SparseMatrix,
  type Matrix,
} from "@spikehedron/linalg";
import { chunks, type Coupling } from "../wiring/coupling.js";

/** The resets γ at which every stored pattern is stable: low < γ < high. */
export interface ResetWindow {
  /** Below this, a few of the active neurons take over. −Infinity if each pattern has just one. */
  readonly low: number;
  /** Above this, silent neurons fire. */
  readonly high: number;
}

/** The work to spend on eigenvalues, in about the time of a multiplication. */
const EIGENVALUE_BUDGET = 2e7;

/**
 * With no diagonal, each neuron's input at a stored pattern, less its threshold h.
 * @returns For each pattern: the mean over its active neurons, and its γ_hi, which is the gap from
 * that mean down to the highest silent neuron.
 */
export function measureInputs(
  { polytope, active, dead }: Placement,
  decoded: Matrix,
  { selfConnections }: Coupling,
): { means: number[]; highs: number[] } {
  const { encoders, thresholds } = polytope;
  const [means, highs]: number[][] = [[], []];
  for (const patterns of chunks(active.length, encoders.rows)) {
    const inputs = multiply(encoders, decoded.selectRows(patterns).transpose()).transpose();
    for (const [row, pattern] of patterns.entries()) {
      const input = inputs.row(row);
      const neurons = active[pattern];
      let sum = 0;
      for (const i of neurons) sum += input[i] - thresholds[i] - selfConnections[i];
      for (const i of [...neurons, ...dead]) input[i] = -Infinity;
      let highestSilent = -Infinity;
      for (let i = 0; i < input.length; i++) {
        highestSilent = Math.max(highestSilent, input[i] - thresholds[i]);
      }
      means.push(sum / Math.max(neurons.length, 1));
      highs.push(neurons.length > 0 ? means[pattern] - highestSilent : Infinity);
    }
  }
  return { means, highs };
}

/**
 * γ_lo of each pattern: the largest real part among the eigenvalues of W_AA, with no diagonal and
 * with each column's mean taken out. Where many neurons are active it hardly differs between
 * patterns, so large problems compute it for evenly spaced ones, and the others get −Infinity.
 */
export function lowestResets({ active }: Placement, coupling: Coupling): number[] {
  const { left, right, sparse } = coupling.weights(0, 0);
  const byNeuron = right.transpose();
  const size = active[0].length;
  const steps = Math.min(size, 30);
  const cost = steps * (2 * size * (left.cols + steps) + 150 * steps ** 2);
  const stride = Math.ceil(active.length / Math.max(2, EIGENVALUE_BUDGET / (cost + 1)));
  return active.map((neurons, pattern) => {
    if (neurons.length < 2 || pattern % stride !== 0) return -Infinity;
    const amongActive = new LowRankMatrix({
      left: left.selectRows(neurons),
      right: byNeuron.selectRows(neurons).transpose(),
      sparse: among(sparse, neurons),
    });
    // α holds the total rate, so the uniform mode is moved out of the way, far to the left.
    return largestRealEigenvalue((x) => {
      const inputs = amongActive.apply(x);
      const shift = mean(inputs) + 10 * mean(x);
      return inputs.map((input) => input - shift);
    }, neurons.length);
  });
}

/** The rows and columns of these neurons. */
function among(weights: SparseMatrix, neurons: readonly number[]): SparseMatrix {
  const columns = new Int32Array(weights.cols).fill(-1);
  for (const [column, neuron] of neurons.entries()) columns[neuron] = column;
  const rows: [number, number][][] = [];
  for (const neuron of neurons) {
    const row: [number, number][] = [];
    for (const [j, value] of weights.entries(neuron)) {
      if (columns[j] >= 0) row.push([columns[j], value]);
    }
    rows.push(row);
  }
  return SparseMatrix.generate(neurons.length, neurons.length, (i) => rows[i]);
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
