import { LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import type { NetworkPlan } from "../wiring/network-plan.js";

/** D / κ, which reads latents from rates. */
export function readoutWeights({ decoders, rate }: NetworkPlan): LowRankMatrix {
  const { left, right, sparse } = decoders;
  const scaled = (values: Float64Array): Float64Array => values.map((value) => value / rate);
  const { rows, cols, starts, indices } = sparse;
  return new LowRankMatrix({
    left: new Matrix(left.rows, left.cols, scaled(left.data)),
    right,
    sparse: new SparseMatrix({ rows, cols, starts, indices, values: scaled(sparse.values) }),
  });
}
