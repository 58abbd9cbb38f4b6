import * as Plot from "@observablehq/plot";
import type { ChartOptions } from "../chart/chart-options.js";
import { chart, type Frame } from "../chart/chart.js";
import { checkList, checkNumbers, inputError } from "../data/checks.js";
import { extent } from "../data/extent.js";
import type { LegendEntry } from "../chart/legend.js";
import type { Picture } from "../drawing/picture.js";
import { colorAt } from "../drawing/style.js";

/** One series of a {@link curvePlot}. */
export interface Curve {
  /** The position of each point, in the order that they are joined. */
  readonly x: ArrayLike<number>;
  /** The value at each point. NaN leaves a gap. */
  readonly y: ArrayLike<number>;
  /** The lower end of each value's interval. Give it with `high`. */
  readonly low?: ArrayLike<number>;
  /** The upper end of each value's interval. */
  readonly high?: ArrayLike<number>;
  /** Its name in the legend. */
  readonly label?: string;
  /** A CSS color. Default: the next of the {@link palette}. */
  readonly color?: string;
  /** The line that joins the points. With `"none"` the plot is a scatter. Default: `"solid"`. */
  readonly line?: "solid" | "dashed" | "dotted" | "none";
  /** The radius of each point's dot. Default: 2, or no dots on a line of over 40 points. */
  readonly radius?: number;
}

const DASHES = { solid: undefined, dashed: "5,3", dotted: "1.5,2.5", none: undefined };

/**
 * Draws curves with error bands, or scattered points with error bars.
 * @example
 * ```ts
 * import { curvePlot } from "@spikehedron/plots";
 *
 * const curve = { x: [1, 2, 3], y: [2, 5, 6], low: [1, 4, 5], high: [3, 6, 8], label: "mean" };
 * const { svg } = curvePlot([curve], { x: { label: "Drive" }, y: { label: "Rate" } });
 * console.log(svg.slice(0, 4)); // → <svg
 * ```
 */
export function curvePlot(curves: readonly Curve[], options: ChartOptions = {}): Picture {
  checkList("curves", curves);
  curves.forEach(checkCurve);
  const colors = curves.map(({ color }, index) => color ?? colorAt(index));
  const legend = curves.flatMap(({ label, line = "solid" }, index): LegendEntry[] => {
    const key = line === "none" ? "dot" : "line";
    return label ? [{ label, color: colors[index], dash: DASHES[line], key }] : [];
  });
  const guides = options.guides ?? [];
  const xs = [...curves.map(({ x }) => x), guides.map(({ x }) => x ?? NaN)];
  const ys = curves.flatMap(({ y, low = [], high = [] }) => [y, low, high]);
  return chart(
    {
      size: [320, 240],
      x: { domain: extent(...xs), nice: true },
      y: {
        domain: extent(
          ...ys,
          guides.map(({ y }) => y ?? NaN),
        ),
        nice: true,
      },
      legend,
      marks: (frame) => [
        curves.map((curve, index) => intervals(curve, colors[index], frame)),
        curves.map((curve, index) => points(curve, colors[index])),
      ],
    },
    options,
  );
}

function checkCurve({ x, y, low, high }: Curve, index: number): void {
  const name = `curves[${index}]`;
  checkNumbers(`${name}.x`, x);
  if (!low !== !high) throw inputError(`${name} must have both low and high, or neither.`);
  for (const [key, values] of Object.entries({ y, low: low ?? y, high: high ?? y })) {
    checkNumbers(`${name}.${key}`, values, { length: x.length, gaps: true });
  }
}

function intervals({ x, low, high, line }: Curve, color: string, { yDomain }: Frame): Plot.Markish {
  if (!low || !high) return null;
  // Dots may reach past the axes, but a band must stop at them.
  const clamp = (y: number): number =>
    Math.min(Math.max(...yDomain), Math.max(Math.min(...yDomain), y));
  const channels = { x: Array.from(x), y1: Array.from(low, clamp), y2: Array.from(high, clamp) };
  return line === "none" || x.length === 1
    ? Plot.ruleX(channels.x, { ...channels, stroke: color })
    : Plot.areaY(channels.x, { ...channels, fill: color, fillOpacity: 0.16 });
}

function points({ x, y, line = "solid", radius }: Curve, color: string): Plot.Markish {
  const pairs = Array.from(x, (position, i) => [position, y[i]]);
  const r = radius ?? (line === "none" || pairs.length <= 40 ? 2 : 0);
  const stroke = { stroke: color, strokeWidth: 1.4, strokeLinecap: "butt" };
  return [
    line === "none" ? null : Plot.line(pairs, { ...stroke, strokeDasharray: DASHES[line] }),
    r > 0 ? Plot.dot(pairs, { r, fill: color, fillOpacity: pairs.length > 40 ? 0.6 : 1 }) : null,
  ];
}
