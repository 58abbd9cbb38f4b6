import { LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";

/** Past this many entries per row, the sparse part costs a spike more than the rank that it saves. */
const MAX_SPARSE_ROW = 16;

/**
 * Any D as left · right + sparse, with few sparse entries and a rank of at most K. A dense D is
 * I · D, or, if fewer than K neurons have decoders, their columns times a selection of them. A D
 * with no factors, or with hardly any entries, is all sparse.
 */
export function asLowRank(decoders: Matrix | LowRankMatrix): LowRankMatrix {
  if (decoders instanceof LowRankMatrix && isCompact(decoders)) return decoders;
  const dense = decoders.toDense();
  if (dense.data.reduce((count, value) => (value === 0 ? count : count + 1), 0) <= dense.rows) {
    const [left, right] = [new Matrix(dense.rows, 0), new Matrix(0, dense.cols)];
    return new LowRankMatrix({ left, right, sparse: SparseMatrix.from(dense) });
  }
  const byNeuron = dense.transpose();
  const used = [...Array(dense.cols).keys()].filter((j) => byNeuron.row(j).some((d) => d !== 0));
  if (used.length >= dense.rows) {
    const identity = Matrix.generate(dense.rows, dense.rows, (i, j) => +(i === j));
    return new LowRankMatrix({ left: identity, right: dense });
  }
  return new LowRankMatrix({
    left: byNeuron.selectRows(used).transpose(),
    right: Matrix.generate(used.length, dense.cols, (i, j) => +(used[i] === j)),
  });
}

function isCompact({ rows, right, sparse: { starts }, offset }: LowRankMatrix): boolean {
  const hasShortRows = starts.every(
    (start, k) => k === 0 || start - starts[k - 1] <= MAX_SPARSE_ROW,
  );
  return offset === 0 && right.rows <= rows && (hasShortRows || right.rows === 0);
}
