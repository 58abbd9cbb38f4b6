import {
  InputError,
  Matrix,
  norm,
  SparseMatrix,
  type MatrixLike,
  type SparseData,
} from "@spikehedron/linalg";
import { checkVector } from "@spikehedron/linalg/checks";

/** The faces of the polytope E y ≤ h. */
export interface Boundary {
  /** E: one face per row. */
  readonly encoders: MatrixLike | SparseData;
  /** h: one number per face, or one for all. */
  readonly thresholds: ArrayLike<number> | number;
}

/**
 * Each sample's distance from the boundary, min (hᵢ − Eᵢ·y) / |Eᵢ|. Inside, that is the distance to
 * the nearest face. Outside it is negative: how far y is past the face that it is farthest past.
 * @param latents - One sample per row.
 */
export function boundaryDistances(latents: MatrixLike, boundary: Boundary): Float64Array {
  const samples = Matrix.from(latents, "latents");
  const encoders = SparseMatrix.from(boundary.encoders, "encoders");
  const thresholds = checkVector("thresholds", boundary.thresholds, encoders.rows);
  const { starts, values, cols } = encoders;
  if (samples.rows > 0 && samples.cols !== cols) {
    throw new InputError(
      `The latents must have ${cols} entries, like the encoders, but have ${samples.cols}.`,
    );
  }
  const lengths = thresholds.map((_, i) => norm(values.subarray(starts[i], starts[i + 1])));
  return Float64Array.from(samples.toRows(), (latent) =>
    encoders.apply(latent).reduce((nearest, reach, i) => {
      // A neuron with no encoder has no face.
      return lengths[i] === 0 ? nearest : Math.min(nearest, (thresholds[i] - reach) / lengths[i]);
    }, Infinity),
  );
}
