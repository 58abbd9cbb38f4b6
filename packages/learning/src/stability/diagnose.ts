import { blame, type Placement, type Problem } from "@spikehedron/geometry";

/** The residual above which recall is likely to fail. */
const LARGE_RESIDUAL = 0.05;

const round = (value: number): number => Number(value.toPrecision(3));

/** A warning for each set of equal patterns. */
export function duplicates({ firstCopies }: Placement): Problem[] {
  const copies = new Map<number, number[]>();
  firstCopies.forEach((first, i) => {
    if (first !== i) copies.set(first, [...(copies.get(first) ?? [first]), i]);
  });
  return [...copies.values()].map((patterns) =>
    blame("duplicate", patterns, "they are the same, so a recall names the first of them."),
  );
}

/** A warning if the decoders miss D H = X by much. */
export function largeResiduals(
  residuals: Float64Array,
  rule: string,
  advice = "Where the patterns fit, the optimized rule leaves none.",
): Problem[] {
  const patterns = [...residuals.keys()].filter((i) => residuals[i] > LARGE_RESIDUAL);
  if (patterns.length === 0) return [];
  const worst = residuals.reduce((a, b) => Math.max(a, b));
  const explanation =
    `the ${rule} rule leaves a large residual in D H = X (up to ${round(100 * worst)}%), so ` +
    `recall is likely to fail. ${advice}`;
  return [blame("large-residual", patterns, explanation)];
}

/** The problem of a reset window with nothing in it, from each pattern's own bounds. */
export function emptyWindow(
  lows: readonly number[],
  highs: readonly number[],
  thresholds: Float64Array,
): Problem[] {
  const low = lows.reduce((a, b) => Math.max(a, b));
  const high = highs.reduce((a, b) => Math.min(a, b));
  if (high - low > 1e-6 * thresholds.reduce((a, b) => Math.min(a, b))) return [];
  const patterns = [...lows.keys()].filter(
    (i) => lows[i] === low || highs[i] === high || highs[i] <= lows[i],
  );
  const explanation =
    `no reset makes them stable. The reset window is empty: below ${round(low)} a few neurons ` +
    `take over, and above ${round(high)} silent ones fire. Store fewer patterns, or use another ` +
    `rule or shape.` +
    (thresholds.some((h) => h !== thresholds[0])
      ? " One reset serves all faces, so it may help to scale the half-spaces to like widths."
      : "");
  return [blame("empty-window", patterns, explanation)];
}
