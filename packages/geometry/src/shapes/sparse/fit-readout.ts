import { cholesky, Matrix, multiply, type SparseMatrix } from "@spikehedron/linalg";
import { neuronsOf, type Readout } from "../../codes/code.js";
import { extentOf, standardize } from "../../codes/cue-map.js";
import type { OnProgress } from "../../progress.js";

const STEP = "fitting the read-out";

/** Passes over the patterns for one bit. Once a bit has failed, the fit is lost, so fewer do. */
const PASSES = { patient: 20_000, hasty: 20 };
/** Each correction overshoots by this factor, which is far quicker when the load is high. */
const RELAXATION = 1.8;
/** A bit is right once its sum, which aims at 1, is above this. */
const MARGIN = 0.1;

/**
 * A read-out R for bits, with X ∘ (R H) > 0: one perceptron for each bit, by the relaxation method
 * of Agmon and Motzkin. For random bits a solution exists up to p = 2N.
 */
export function fitSigns(points: Matrix, code: SparseMatrix, onProgress?: OnProgress): Readout {
  const weights = new Matrix(points.cols, code.cols);
  let passes = PASSES.patient;
  for (const [bit, signs] of points.transpose().toRows().entries()) {
    let isRight = false;
    for (let pass = 0; pass < passes && !isRight; pass++) {
      isRight = relax(weights.row(bit), signs, code);
    }
    if (!isRight) passes = PASSES.hasty;
    onProgress?.({ step: STEP, done: bit + 1, total: points.cols });
  }
  return { weights: weights.transpose(), resolution: 0 };
}

/** One pass, which corrects each pattern whose bit is not right. True if there was none. */
function relax(weights: Float64Array, signs: Float64Array, code: SparseMatrix): boolean {
  const { starts, indices } = code;
  let isRight = true;
  for (let pattern = 0; pattern < signs.length; pattern++) {
    const start = starts[pattern];
    const end = starts[pattern + 1];
    let sum = 0;
    for (let at = start; at < end; at++) sum += weights[indices[at]];
    if (sum * signs[pattern] > MARGIN) continue;
    isRight = false;
    const change = (RELAXATION * (signs[pattern] - sum)) / (end - start);
    for (let at = start; at < end; at++) weights[indices[at]] += change;
  }
  return isRight;
}

/** A read-out for real values, R = X H⁺ on the centered patterns. It is exact while p < N. */
export function fitValues(points: Matrix, code: SparseMatrix, onProgress?: OnProgress): Readout {
  onProgress?.({ step: STEP, done: 0, total: 2 });
  const { center, scale } = extentOf(points);
  const factor = cholesky(overlapsOf(code));
  onProgress?.({ step: STEP, done: 1, total: 2 });
  const shares = factor.backward(factor.forward(standardize(points, { center, scale })));
  const weights = multiply(code.transpose(), shares);
  // The answer is the mean over a pattern's neurons, so each row is k times its share.
  const gain = scale * neuronsOf(code, 0).length;
  for (const row of weights.toRows()) {
    for (let k = 0; k < row.length; k++) row[k] = center[k] + gain * row[k];
  }
  onProgress?.({ step: STEP, done: 2, total: 2 });
  return { weights, resolution: resolutionOf(points.data, scale) };
}

/** HᵀH: the neurons that each two patterns share. */
function overlapsOf(code: SparseMatrix): Matrix {
  const overlaps = new Matrix(code.rows, code.rows);
  const byNeuron = code.transpose();
  for (let neuron = 0; neuron < code.cols; neuron++) {
    const patterns = neuronsOf(byNeuron, neuron);
    for (const a of patterns) for (const b of patterns) overlaps.data[a * code.rows + b]++;
  }
  return overlaps;
}

/**
 * A grid that removes the read-out's rounding errors: that of the fewest decimals that hold all the
 * values, or else a fine binary one. Whole numbers and short decimals so come back exactly.
 */
function resolutionOf(values: Float64Array, scale: number): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const step = Math.max(scale * 2 ** -34, largest * 2 ** -44);
  const finest = 2 ** Math.min(1023, -Math.ceil(Math.log2(step)));
  for (let decimal = 1; decimal < Math.min(finest, 1e16); decimal *= 10) {
    if (values.every((value) => Math.round(value * decimal) / decimal === value)) return decimal;
  }
  return finest;
}
