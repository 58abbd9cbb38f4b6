import {
  dot,
  multiplyTransposed,
  type LowRankMatrix,
  type Matrix,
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
  const { sum, partners } = complementsAmong(families, bySender);
  const isPartner = new Set(partners.values());
  const senderTiles = tiles([...Array(bySender.rows).keys()].filter((j) => !isPartner.has(j))).map(
    (neurons) => ({ neurons, factors: bySender.selectRows(neurons) }),
  );
  const consider = (family: Family, sender: number, weight: number): void => {
    for (const [neuron, sign] of family) {
      if (sign * weight > strongest && isPlain(neuron, sender)) strongest = sign * weight;
    }
  };
  for (const tile of tiles(families)) {
    const receivers = left.selectRows(tile.map(([[first]]) => first));
    const totals = receivers.apply(sum);
    for (const { neurons, factors } of senderTiles) {
      multiplyTransposed(receivers, factors)
        .toRows()
        .forEach((row, i) => {
          for (let at = 0; (at = nextAbove(row, totals[i], at, strongest)) < row.length; at++) {
            consider(tile[i], neurons[at], row[at]);
            const partner = partners.get(neurons[at]);
            if (partner !== undefined) consider(tile[i], partner, totals[i] - row[at]);
          }
        });
    }
  }
  return strongest;
}

/**
 * The pairs of senders whose factors have one and the same sum, as opposite neurons on the cube do.
 * The weights from one of a pair then give those from its partner.
 */
function complementsAmong(
  families: readonly Family[],
  { cols: rank, data }: Matrix,
): { sum: Float64Array; partners: Map<number, number> } {
  const pairs = families.filter(({ length }) => length === 2).map(([[a], [b]]) => [a, b] as const);
  const [first] = pairs;
  const sum = new Float64Array(rank).map((_, r) =>
    first ? data[first[0] * rank + r] + data[first[1] * rank + r] : 0,
  );
  const haveSum = (a: number, b: number): boolean => {
    let error = 0;
    let size = 0;
    for (let r = 0; r < rank; r++) {
      error += Math.abs(data[a * rank + r] + data[b * rank + r] - sum[r]);
      size += Math.abs(data[a * rank + r]);
    }
    return error <= 1e-14 * size;
  };
  return { sum, partners: new Map(pairs.filter(([a, b]) => haveSum(a, b))) };
}

/** The first index from `at` on where the value, or the total less it, exceeds ±bound; else the length. */
function nextAbove(values: Float64Array, total: number, at: number, bound: number): number {
  for (; at < values.length; at++) {
    if (Math.abs(values[at]) > bound || Math.abs(total - values[at]) > bound) break;
  }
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
