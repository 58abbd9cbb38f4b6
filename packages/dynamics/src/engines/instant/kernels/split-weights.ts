import { LowRankMatrix, SparseMatrix, type Matrix, type SparseData } from "@spikehedron/linalg";
import type { Network } from "../../../network/network.js";
import { remember } from "../../../network/remember.js";
import { denseColumns, productColumns } from "./column-sources.js";
import { ColumnStore } from "./column-store.js";
import { groupRows, singletons } from "./group-rows.js";

/** A group costs about 4/3 as much as a lone neuron, so grouping has to save a quarter of the rows. */
const MAX_GROUPED_SHARE = 0.75;

/** W = offset + sparse + columns. The first two are large beside the third, and stay in float64. */
export interface SplitWeights {
  readonly offset: number;
  /** The transpose of the sparse part: a row for each source. */
  readonly sparse: SparseData;
  /** With a group for each neuron. */
  readonly plain: ColumnStore;
  /** With a group for each group of equal or opposite rows, if that is worth it. */
  readonly grouped?: ColumnStore;
}

type Stores = Pick<SplitWeights, "plain" | "grouped">;

const splits = new WeakMap<Network["weights"], SplitWeights>();
/** By left and then right factor: networks that differ only in their resets share their columns. */
const productStores = new WeakMap<Matrix, WeakMap<Matrix, Stores>>();

/** Finds the structure in the weights, once for each matrix. */
export function splitWeights(
  module: WebAssembly.Module,
  weights: Network["weights"],
): SplitWeights {
  return remember(splits, weights, () => {
    // A sparse entry costs about as much as 32 dense ones.
    const isFactored =
      weights instanceof LowRankMatrix &&
      weights.sparse.values.length <= weights.rows * (16 + weights.rows / 32);
    return isFactored ? splitLowRank(module, weights) : splitDense(module, weights.toDense());
  });
}

function splitLowRank(module: WebAssembly.Module, weights: LowRankMatrix): SplitWeights {
  const { rows, left, right, sparse, offset } = weights;
  const byRight = remember(productStores, left, () => new WeakMap<Matrix, Stores>());
  const stores = remember(byRight, right, () => {
    const targets = groupRows(left);
    const sources = groupRows(right.transpose());
    const plain = new ColumnStore(module, productColumns(left, right, singletons(rows), sources));
    if (targets.firsts.length > MAX_GROUPED_SHARE * rows) return { plain };
    return {
      plain,
      grouped: new ColumnStore(module, productColumns(left, right, targets, sources)),
    };
  });
  return { offset, sparse: sparse.transpose(), ...stores };
}

function splitDense(module: WebAssembly.Module, weights: Matrix): SplitWeights {
  const size = weights.rows;
  // The median of one scattered entry from each row.
  const sample = Float64Array.from({ length: size }, (_, i) =>
    weights.get(i, (i + 1 + ((i * 7919) % Math.max(1, size - 1))) % size),
  );
  const offset = sample.sort()[size >> 1];
  return {
    offset,
    sparse: SparseMatrix.generate(size, size, (i) => [[i, weights.get(i, i) - offset]]),
    plain: new ColumnStore(module, denseColumns(weights, offset)),
  };
}
