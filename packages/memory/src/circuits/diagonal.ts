import { LowRankMatrix, Matrix } from "@spikehedron/linalg";

/** The matrix with these entries on its diagonal. */
export function diagonal(values: Float64Array): LowRankMatrix {
  const size = values.length;
  const starts = new Int32Array(size + 1);
  for (let i = 0; i <= size; i++) starts[i] = i;
  return new LowRankMatrix({
    left: new Matrix(size, 0),
    right: new Matrix(0, size),
    sparse: { rows: size, cols: size, starts, indices: starts.subarray(0, size), values },
  });
}
