// Engines cache what they derive from a matrix, by its identity. So that a matrix that was changed
// in place meets no stale cache, engines get a view of it, which is replaced when the values change.
import { InputError, LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import type { Network } from "./network.js";
import type { Weights } from "./weights.js";

const BLOCK = 256;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
/** Unrelated factors, so that neither a swap nor two opposite changes leave the sum as it was. */
const FACTORS = Float64Array.from({ length: BLOCK }, (_, k) => 1.5 + Math.sin((k + 1) ** 2) / 2);

const views = new WeakMap<object, { contents: readonly unknown[]; view: unknown }>();

/** The network, with weights that are new objects if their values are new. */
export function withCurrentWeights(network: Network): Network {
  return {
    ...network,
    weights: current(network.weights),
    projections: network.projections?.map((each) => ({ ...each, weights: current(each.weights) })),
  };
}

function current(weights: Weights): Weights {
  if (weights instanceof Matrix) return currentMatrix(weights);
  const { left, right, sparse, offset } = weights;
  const parts = {
    left: currentMatrix(left),
    right: currentMatrix(right),
    sparse: viewOf(sparse, [checksum(sparse.values)], () => new SparseMatrix(sparse)),
    offset,
  };
  // The checksums have found every value finite, so the constructor need not look at them again.
  return viewOf(weights, Object.values(parts), () =>
    Object.assign(Object.create(LowRankMatrix.prototype) as LowRankMatrix, weights, parts),
  );
}

function currentMatrix(matrix: Matrix): Matrix {
  const { rows, cols, data } = matrix;
  return viewOf(matrix, [checksum(data)], () => new Matrix(rows, cols, data));
}

function viewOf<View>(original: object, contents: readonly unknown[], create: () => View): View {
  const known = views.get(original);
  if (known?.contents.every((each, k) => each === contents[k])) return known.view as View;
  const view = create();
  views.set(original, { contents, view });
  return view;
}

/** A weighted sum, in which every position has a weight of its own. */
function checksum(values: Float64Array): number {
  let sum = 0;
  for (let start = 0; start < values.length; start += BLOCK) {
    sum += blockSum(values, start) * (1 + (((start / BLOCK) * GOLDEN_RATIO) % 1));
  }
  if (!Number.isFinite(sum) && !values.every(Number.isFinite)) {
    throw new InputError("The weights were changed to hold a value that is not a finite number.");
  }
  return sum;
}

function blockSum(values: Float64Array, start: number): number {
  const length = Math.min(BLOCK, values.length - start);
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    a += FACTORS[k] * values[start + k];
    b += FACTORS[k + 1] * values[start + k + 1];
    c += FACTORS[k + 2] * values[start + k + 2];
    d += FACTORS[k + 3] * values[start + k + 3];
  }
  for (; k < length; k++) a += FACTORS[k] * values[start + k];
  return a + b + c + d;
}
