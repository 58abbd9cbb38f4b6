import { dot, times, type Vector } from "../plane.js";
import { halfPlane, type Scene } from "./scene.js";

/** How far the inhibition exceeds the largest excitation. */
const INHIBITION_MARGIN = 0.2;

/** V − T = κ E y − γ r − α Σr + b, and so W = E D − γ I − α. */
export interface Wiring {
  readonly encoders: readonly Vector[];
  /** α. */
  readonly inhibition: number;
  /** b. */
  readonly drive: readonly number[];
  readonly weights: number[][];
}

export function wireScene({ faces, isClosed, reset, rate }: Scene): Wiring {
  const planes = faces.map(halfPlane);
  // With h = 1 on every face, inhibition scales a closed shape without changing its form.
  const encoders = planes.map(({ encoder, threshold }) =>
    times(isClosed ? 1 / threshold : 1, encoder),
  );
  const products = encoders.map((encoder) => faces.map(({ decoder }) => dot(encoder, decoder)));
  const inhibition = isClosed ? Math.max(1, ...products.flat()) + INHIBITION_MARGIN : 0;
  // At a stored vertex, two neurons fire at the rate κ: b = κ (2α + γ − 1).
  const drive = planes.map(
    ({ threshold }) => rate * (isClosed ? 2 * inhibition + reset - 1 : -threshold),
  );
  const weights = products.map((row, i) =>
    row.map((w, j) => w - inhibition - (i === j ? reset : 0)),
  );
  return { encoders, inhibition, drive, weights };
}
