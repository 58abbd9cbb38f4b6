import { InputError, Matrix } from "@spikehedron/linalg";
import type { CueMap } from "./code.js";

/** The center of the points, and their largest deviation from it, or 1 if they are all equal. */
export function extentOf(points: Matrix): Pick<CueMap, "center" | "scale"> {
  const rows = points.toRows();
  const [first] = rows;
  // Summing differences keeps the mean of a constant entry exact.
  const center = first.slice();
  for (const row of rows) {
    for (let k = 0; k < row.length; k++) center[k] += (row[k] - first[k]) / rows.length;
  }
  let scale = 0;
  for (const row of rows) {
    for (let k = 0; k < row.length; k++) scale = Math.max(scale, Math.abs(row[k] - center[k]));
  }
  if (scale < Infinity) return { center, scale: scale || 1 };
  throw new InputError("The patterns span more than a float64 can hold. Scale them down.");
}

/** (x − center) / scale for each row. An unknown entry becomes 0. */
export function standardize(
  { rows, cols, data }: Matrix,
  { center, scale }: Pick<CueMap, "center" | "scale">,
): Matrix {
  return Matrix.generate(rows, cols, (i, k) => (data[i * cols + k] - center[k]) / scale || 0);
}

/** What each neuron receives from a cue whose unknown entries are NaN. */
export function inputsFrom(cue: Float64Array, map: CueMap): Float64Array {
  const { rows, cols, data } = map.weights;
  const weights = new Matrix(rows, cols, data);
  const inputs =
    map.kind === "product"
      ? weights.apply(standardize(new Matrix(1, cols, cue), map).data)
      : Float64Array.from(weights.toRows(), (row) => -squaredDistance(row, cue, map.scale));
  if (inputs.every(Number.isFinite)) return inputs.map((input, i) => input + map.bias[i]);
  throw new InputError("The cue is far too large beside the patterns. Give it in their units.");
}

function squaredDistance(row: Float64Array, cue: Float64Array, scale: number): number {
  let sum = 0;
  for (let k = 0; k < row.length; k++) {
    const difference = (cue[k] - row[k]) / scale;
    if (!Number.isNaN(difference)) sum += difference * difference;
  }
  return sum;
}

/**
 * Gain control, which keeps the order of the inputs. The `active` strongest ones average 1, the
 * first after the `active`² strongest is 0, and none is below −1. So a faint or partial cue
 * starts the network as firmly as a whole one.
 */
export function controlGain(inputs: Float64Array, active: number): Float64Array {
  const falling = inputs.slice().sort().reverse();
  const top = falling.subarray(0, active).reduce((sum, input) => sum + input / active, 0);
  const base = falling[Math.min(active ** 2, falling.length - 1)];
  if (!(top > base)) return inputs.map((input) => (input >= base ? 1 : 0));
  return inputs.map((input) => Math.max(-1, (input - base) / (top - base)));
}
