/** The 97.5% point of the normal distribution. */
export const NORMAL_QUANTILE = 1.959963984540054;

/** P(|t| < √ν · tan θ) for Student's t with ν degrees of freedom: a finite series in cos θ. */
function centralProbability(angle: number, freedom: number): number {
  const cos = Math.cos(angle);
  const isOdd = freedom % 2 === 1;
  let series = 0;
  for (let power = isOdd ? 1 : 0, term = cos ** power; power < freedom - 1; power += 2) {
    series += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/** The 97.5% point of Student's t distribution. */
export function studentQuantile(freedom: number): number {
  const z = NORMAL_QUANTILE;
  // The series grows with ν, and from here the first correction to the normal is good to 6 digits.
  if (freedom > 2000) return z + (z ** 3 + z) / (4 * freedom);
  let [low, high] = [0, Math.PI / 2];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < 0.95) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}
