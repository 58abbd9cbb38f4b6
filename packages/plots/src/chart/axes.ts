import * as Plot from "@observablehq/plot";
import type { Axis, Guide } from "./chart-options.js";
import { checkDomain, checkList, checkNumbers, inputError } from "../data/checks.js";
import { GUIDE } from "../drawing/style.js";

/** An axis with its ends decided. */
export interface FullAxis extends Axis {
  readonly domain: readonly [number, number];
  /** Whether to widen the domain to round numbers. */
  readonly nice?: boolean;
  /** Whether the axis counts things, so that ticks must be whole. */
  readonly whole?: boolean;
}

/** A plot's own choices for an axis, overridden by its caller's. */
export function resolveAxis(name: string, defaults: FullAxis, given: Axis = {}): FullAxis {
  checkDomain(`${name}.domain`, given.domain);
  const axis = {
    ...defaults,
    ...given,
    label: given.label ?? defaults.label,
    domain: given.domain ?? defaults.domain,
    nice: defaults.nice && !given.domain,
  };
  checkNumbers(`${name}.ticks`, axis.ticks ?? []);
  if (axis.tickLabels) checkList(`${name}.tickLabels`, axis.tickLabels, axis.ticks?.length ?? 0);
  if (axis.log && Math.min(...axis.domain) <= 0) {
    throw inputError(`${name} is logarithmic, but reaches 0 or less. Set a positive domain.`);
  }
  return axis;
}

/** A short form of a tick's value, with a true minus sign. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  const short = Number(value.toPrecision(10));
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e5);
  return (isPlain ? `${short}` : short.toExponential()).replace("e+", "e").replaceAll("-", "−");
}

export function scaleOf({ domain, log, nice }: FullAxis, tickCount: number): Plot.ScaleOptions {
  return { type: log ? "log" : "linear", domain, nice: nice && !log && tickCount, axis: null };
}

/** The ticks of an axis, and their labels. */
export function axisMark(name: "x" | "y", axis: FullAxis, tickCount: number): Plot.Markish {
  if (axis.hidden) return null;
  const { ticks, tickLabels, domain, whole, log } = axis;
  const span = Math.abs(domain[1] - domain[0]);
  const format = (value: number): string =>
    tickLabels?.[ticks?.indexOf(value) ?? 0] ?? formatTick(value);
  const options = {
    label: null,
    tickSize: 3,
    strokeWidth: 0.8,
    ticks: ticks ?? (whole ? Math.min(tickCount, Math.floor(span)) : tickCount),
    // Plot's own format thins the labels of a logarithmic axis.
    tickFormat: log && !ticks ? "~g" : format,
  };
  const anchor = name === "x" ? "bottom" : "left";
  const mark = name === "x" ? Plot.axisX(options) : Plot.axisY(options);
  return [mark, Plot.frame({ anchor, strokeWidth: 0.8 })];
}

export function guideMarks(guides: readonly Guide[]): Plot.Markish {
  const line = { stroke: GUIDE, strokeWidth: 0.8, strokeDasharray: "3,3" };
  const words = { fill: GUIDE, stroke: "#fff", strokeWidth: 2.5 };
  return guides.map(({ x, y, label = "" }, index) => {
    if (!Number.isFinite(x ?? y)) throw inputError(`guides[${index}] must have a finite x or y.`);
    const common = { ...words, text: [label] };
    return x === undefined
      ? [
          Plot.ruleY([y], line),
          Plot.text(label ? [0] : [], { ...common, y, frameAnchor: "right", dy: -7 }),
        ]
      : [Plot.ruleX([x], line), Plot.text(label ? [0] : [], { ...common, x, ...BESIDE_FOOT })];
  });
}

const BESIDE_FOOT = { frameAnchor: "bottom", textAnchor: "end", dx: -3, dy: -4 } as const;
