import type { Placement } from "@spikehedron/geometry";
import { LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";

/** How many times larger than the coordinates that it decodes a part of D may be. */
const MOST_CANCELED = 100;

/**
 * The same D, with the rows whose two parts nearly cancel written out, each as one more rank. They
 * would cost the simulation its precision. Only entries in conflict have such rows, so they are few.
 */
export function withoutCancellation({ points }: Placement, decoders: LowRankMatrix): LowRankMatrix {
  const { rows, cols, left, right, sparse } = decoders;
  const scale = points.data.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const canceling = [...Array(rows).keys()].filter((k) =>
    sparse.entries(k).some(([, value]) => Math.abs(value) > MOST_CANCELED * scale),
  );
  if (canceling.length === 0) return decoders;
  const rank = right.rows + canceling.length;
  const [wider, taller] = [new Matrix(rows, rank), new Matrix(rank, cols)];
  taller.data.set(right.data);
  taller.data.set(decoders.selectRows(canceling).data, right.data.length);
  const ownRank = new Map(canceling.map((k, i) => [k, right.rows + i]));
  for (let k = 0; k < rows; k++) {
    const own = ownRank.get(k);
    if (own === undefined) wider.row(k).set(left.row(k));
    else wider.set(k, own, 1);
  }
  return new LowRankMatrix({
    left: wider,
    right: taller,
    sparse: SparseMatrix.generate(rows, cols, (k) => (ownRank.has(k) ? [] : sparse.entries(k))),
  });
}
