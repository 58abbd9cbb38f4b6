import { crossingGain } from "./kernel.js";

/** The highest neuron at or above threshold at `gain`, or else the first to get there. */
export function findNext(
  charges: Float64Array,
  drive: Float64Array,
  gain: number,
  isUniform: boolean,
): number {
  let leader = 0;
  let highest = -Infinity;
  for (let i = 0; i < charges.length; i++) {
    const margin = charges[i] + drive[i] * gain;
    if (margin > highest) {
      highest = margin;
      leader = i;
    }
  }
  if (highest >= 0 || isUniform) return leader;
  // Under unequal drives a lower neuron may overtake the highest.
  let earliest = crossingGain(charges[leader], drive[leader], gain);
  for (let i = 0; i < charges.length; i++) {
    if (drive[i] > 0 && charges[i] + drive[i] * earliest > 0) {
      earliest = crossingGain(charges[i], drive[i], gain);
      leader = i;
    }
  }
  return leader;
}
