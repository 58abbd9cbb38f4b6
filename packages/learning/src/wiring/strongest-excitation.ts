import {
  dot,
  multiplyTransposed,
  type LowRankMatrix,
  type SparseMatrix,
} from "@spikehedron/linalg";

/** The rows and columns of W that are dense at one time: few enough to stay in cache. */
const TILE = 256;

/** Neurons whose encoders are equal or opposite to the first one's, each with its sign. */
type Family = [neuron: number, sign: number][];

/**
 * The largest weight between two different neurons, or 0 if none is positive. W has no offset, and
 * its left factor is E times a matrix, so one row of left · right serves a whole family.
 */
export function strongestExcitation(encoders: SparseMatrix, weights: LowRankMatrix): number {
  const { left, right, sparse } = weights;
  const bySender = right.transpose();
  let strongest = 0;
  for (let i = 0; i < sparse.rows; i++) {
    for (const [j, value] of sparse.entries(i)) {
      if (j !== i) strongest = Math.max(strongest, dot(left.row(i), bySender.row(j)) + value);
    }
  }

  const isPlain = (i: number, j: number): boolean =>
    i !== j && !sparse.indices.subarray(sparse.starts[i], sparse.starts[i + 1]).includes(j);
  const families = familiesOf(encoders);
  const senderTiles = tiles([...bySender.toRows().keys()]).map((tile) => bySender.selectRows(tile));
  for (const tile of tiles(families)) {
    const receivers = left.selectRows(tile.map(([[first]]) => first));
    for (const [index, senders] of senderTiles.entries()) {
      const { data, cols } = multiplyTransposed(receivers, senders);
      for (let at = 0; (at = nextAbove(data, at, strongest)) < data.length; at++) {
        const sender = index * TILE + (at % cols);
        for (const [neuron, sign] of tile[Math.floor(at / cols)]) {
          if (sign * data[at] > strongest && isPlain(neuron, sender)) strongest = sign * data[at];
        }
      }
    }
  }
  return strongest;
}

/** The first index from `at` on whose magnitude exceeds the bound, or else the length. */
function nextAbove(values: Float64Array, at: number, bound: number): number {
  while (at < values.length && Math.abs(values[at]) <= bound) at++;
  return at;
}

function tiles<Item>(items: readonly Item[]): Item[][] {
  const length = Math.ceil(items.length / TILE);
  return Array.from({ length }, (_, i) => items.slice(i * TILE, (i + 1) * TILE));
}

/** Only encoders along one axis are compared, since others are seldom alike. */
function familiesOf({ rows, starts, indices, values }: SparseMatrix): Family[] {
  const families = new Map<string | number, Family>();
  for (let i = 0; i < rows; i++) {
    const at = starts[i];
    const key = starts[i + 1] === at + 1 ? `${indices[at]} ${Math.abs(values[at])}` : i;
    const family = families.get(key);
    if (family) family.push([i, values[at] / values[starts[family[0][0]]]]);
    else families.set(key, [[i, 1]]);
  }
  return [...families.values()];
}
