import type { Frame } from "../chart/chart.js";

/**
 * The samples that suffice to draw a line in `frame`: the lowest and highest of each column of
 * pixels, so no peak is lost, with the two ends and a sample of each gap.
 * @param times - Rising.
 */
export function thin(
  times: ArrayLike<number>,
  valueAt: (sample: number) => number,
  { xDomain: [left, right], width }: Frame,
): number[] {
  const columnAt = (sample: number): number =>
    Math.floor(Math.min(width, Math.max(-1, (width * (times[sample] - left)) / (right - left))));
  const kept = new Set<number>();
  for (let start = 0, end = 0; start < times.length; start = end) {
    const column = columnAt(start);
    let [lowest, highest, gap] = [start, start, start];
    for (; end < times.length && columnAt(end) === column; end++) {
      const value = valueAt(end);
      if (Number.isNaN(value)) gap = end;
      else {
        if (!(value >= valueAt(lowest))) lowest = end;
        if (!(value <= valueAt(highest))) highest = end;
      }
    }
    kept.add(lowest).add(highest);
    if (Number.isNaN(valueAt(gap))) kept.add(gap);
    const isAtEdge = column < 0 || column >= Math.floor(width) || !start || end === times.length;
    if (isAtEdge) kept.add(start).add(end - 1);
  }
  return [...kept].sort((a, b) => a - b);
}
