import { Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import { meanEstimate, overlap } from "@spikehedron/metrics";

/** ξₖ·(Dη)ₖ for each pattern (row) and dimension (column): 1 where the constraint Dη = ξ holds. */
export function constraintValues({ points, polytope, decoders }: Memory): Matrix {
  return Matrix.from(
    points.toRows().map((point) => {
      const activity = polytope.encoders.apply(point).map((value) => Math.max(0, value));
      return decoders.apply(activity).map((value, k) => value * point[k]);
    }),
  );
}

/** The root mean square of Dη − ξ. */
export function constraintError(memory: Memory): number {
  return Math.sqrt(meanEstimate(constraintValues(memory).data.map((v) => (v - 1) ** 2)).value);
}

/** Pearson's correlation between the entries of two memories' decoders. */
export function decoderCorrelation(first: Memory, second: Memory): number {
  const [a, b] = [first, second].map(({ decoders }) => {
    const { data } = decoders.toDense();
    const mean = meanEstimate(data).value;
    return data.map((value) => value - mean);
  });
  return overlap(a, b);
}
