import type { Matrix } from "@spikehedron/linalg";

/** β. Products of ±1 differ by 2 or more, so a lead of one bit is worth a factor of e⁸. */
const SHARPNESS = 4;
const UPDATES = 3;

/**
 * The modern Hopfield network of Ramsauer et al. (2021), to compare with: ξ ← X softmax(β Xᵀ ξ).
 * @returns A function from a cue to the signs of the state after a few updates.
 */
export function modernHopfield(patterns: Matrix): (cue: Float64Array) => Float64Array {
  const byEntry = patterns.transpose();
  return (cue) => {
    let state = cue;
    for (let update = 0; update < UPDATES; update++) {
      const products = patterns.apply(state);
      const top = products.reduce((a, b) => Math.max(a, b));
      const weights = products.map((product) => Math.exp(SHARPNESS * (product - top)));
      const total = weights.reduce((a, b) => a + b);
      state = byEntry.apply(weights.map((weight) => weight / total));
    }
    return state.map(Math.sign);
  };
}
