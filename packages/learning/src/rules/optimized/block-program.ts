import type { Block, Placement } from "@spikehedron/geometry";
import { SparseMatrix, type QuadraticProgram } from "@spikehedron/linalg";

/** A weighted sum of variables, as [index, weight] pairs. */
export type Equation = [number, number][];

/** The weight of a missed target beside that of |D|², when D H = X cannot be met. */
const MISS_PENALTY = 1e3;

/**
 * min ½|D|² over one block's rows of D, with D H = X, |D| ≤ maxWeight and each sum in `zeros` at 0.
 * Variable k·N + j is D_kj. If `soft`, further variables take up the misses of D H = X, at a price.
 */
export function blockProgram(
  { active, points, polytope }: Placement,
  { dimensions }: Block,
  { zeros, maxWeight, soft }: { zeros: readonly Equation[]; maxWeight: number; soft: boolean },
): QuadraticProgram {
  const neurons = polytope.encoders.rows;
  const weights = dimensions.length * neurons;
  const rows: { terms: Equation; low: number; high: number }[] = [];
  dimensions.forEach((dimension, k) => {
    active.forEach((senders, pattern) => {
      const terms: Equation = senders.map((j) => [k * neurons + j, 1]);
      if (soft) terms.push([weights + rows.length, 1]);
      const target = points.get(pattern, dimension);
      rows.push({ terms, low: target, high: target });
    });
  });
  const size = weights + (soft ? rows.length : 0);
  for (const terms of zeros) rows.push({ terms, low: 0, high: 0 });
  for (let i = 0; i < weights && maxWeight < Infinity; i++) {
    rows.push({ terms: [[i, 1]], low: -maxWeight, high: maxWeight });
  }
  return {
    P: SparseMatrix.generate(size, size, (i) => [[i, i < weights ? 1 : MISS_PENALTY]]),
    q: new Float64Array(size),
    A: SparseMatrix.generate(rows.length, size, (i) => rows[i].terms),
    l: rows.map(({ low }) => low),
    u: rows.map(({ high }) => high),
  };
}
