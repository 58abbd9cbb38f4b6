import { InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { checkValues } from "../check-values.js";
import { mean, variance } from "./moments.js";
import { NORMAL_QUANTILE, studentQuantile } from "./student-quantile.js";

/** A measured value with its 95% confidence interval. */
export interface Estimate {
  /** The value that was measured. */
  readonly value: number;
  /** The lower end of the interval. */
  readonly low: number;
  /** The upper end of the interval. */
  readonly high: number;
}

/** Wilson's score interval. `trials` may be fractional: an effective number of trials. */
export function wilsonInterval(share: number, trials: number): Estimate {
  const weight = NORMAL_QUANTILE ** 2 / trials;
  const center = (share + weight / 2) / (1 + weight);
  const radius = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4) / (1 + weight);
  return {
    value: share,
    low: share === 0 ? 0 : center - radius,
    high: share === 1 ? 1 : center + radius,
  };
}

/**
 * The share of independent trials that succeeded, with Wilson's interval.
 * @example
 * ```ts
 * import { shareEstimate } from "@spikehedron/metrics";
 *
 * const { value, low, high } = shareEstimate(45, 50);
 * console.log(value, low.toFixed(2), high.toFixed(2)); // → 0.9 0.79 0.96
 * ```
 */
export function shareEstimate(successes: number, trials: number): Estimate {
  checkNumber("trials", trials, { min: 1, integer: true });
  checkNumber("successes", successes, { min: 0, max: trials, integer: true });
  return wilsonInterval(successes / trials, trials);
}

/** The mean of independent values, with Student's interval. One value gives an interval of no width. */
export function meanEstimate(values: ArrayLike<number>): Estimate {
  const sample = checkValues("values", values);
  const count = sample.length;
  if (count === 0) throw new InputError("values must hold at least one number.");
  const value = mean(sample);
  const radius = count === 1 ? 0 : studentQuantile(count - 1) * Math.sqrt(variance(sample) / count);
  return { value, low: value - radius, high: value + radius };
}
