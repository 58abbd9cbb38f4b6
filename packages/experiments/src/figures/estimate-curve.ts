import type { Estimate } from "@spikehedron/metrics";
import type { Curve } from "@spikehedron/plots";

/** A curve with its error band, from points in order. A missing estimate leaves a gap. */
export function estimateCurve<Point>(
  points: readonly Point[],
  xOf: (point: Point) => number,
  estimateOf: (point: Point) => Estimate | null,
): Curve {
  const part = (key: keyof Estimate): number[] =>
    points.map((point) => estimateOf(point)?.[key] ?? NaN);
  return { x: points.map(xOf), y: part("value"), low: part("low"), high: part("high") };
}
