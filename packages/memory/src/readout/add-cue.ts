/** y(t) = cue · e⁻ᵗ + D r(t) / κ: the voltages start at the cue, but the rates start at 0. */
export function addCue(latent: Float64Array, time: number, cue: Float64Array): Float64Array {
  return latent.map((y, k) => y + Math.exp(-time) * cue[k]);
}
