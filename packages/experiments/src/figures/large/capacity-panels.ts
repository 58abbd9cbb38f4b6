import type { Estimate } from "@spikehedron/metrics";
import { curvePlot, type ChartOptions, type Curve, type Panel } from "@spikehedron/plots";
import { group } from "d3-array";
import type { PointSummary } from "../../sweep/summarize-sweep.js";
import { estimateCurve } from "../estimate-curve.js";
import { RULE_COLORS } from "../rules.js";
import { CAPACITY_FLIP, CAPACITY_RULES, type CapacityRule } from "./capacity-plan.js";
import type { CapacityResult } from "./measure-capacity.js";
import { FIXED_RESET, SCAN_FLIP, SCAN_LOADS, type ResetResult } from "./measure-resets.js";

type AtLoad = Pick<PointSummary, "rule" | "neurons" | "load">;

const SIZE = { width: 240, height: 210 };
const LOAD_AXIS = {
  label: "Load, p/N",
  domain: [0, 0.5],
  ticks: [0, 0.1, 0.2, 0.3, 0.4, 0.5],
} as const;
/** From the largest network down. */
const LINES = ["solid", "dashed", "dotted"] as const;
const GRAY = "#707070";

const key = (label: string, style: Partial<Curve>): Curve => ({ x: [], y: [], label, ...style });

function panel(letter: string, curves: Curve[], options: ChartOptions): Panel {
  return { letter, ...curvePlot(curves, { ...SIZE, x: LOAD_AXIS, ...options }) };
}

function sizesOf(points: readonly AtLoad[]): number[] {
  return [...new Set(points.map(({ neurons }) => neurons))].sort((a, b) => b - a);
}

/** The optimized rule is drawn first, and its larger dots show where the other covers it. */
function styleOf(rule: string): Pick<Curve, "color" | "radius"> {
  return { color: RULE_COLORS[rule as CapacityRule], radius: rule === "optimized" ? 2.8 : 1.5 };
}

/** One curve against load for each rule, by color, and size, by line. Only the smallest has bands. */
function byLoad<Point extends AtLoad>(
  points: readonly Point[],
  estimateOf: (point: Point) => Estimate | null,
): Curve[] {
  const sizes = sizesOf(points);
  return [...group(points, ({ rule, neurons }) => `${rule} ${neurons}`).values()].map((own) => {
    const { rule, neurons } = own[0];
    const { x, y, low, high } = estimateCurve(own, ({ load }) => load, estimateOf);
    const band = neurons === sizes.at(-1) ? { low, high } : {};
    return { x, y, ...band, ...styleOf(rule), line: LINES[sizes.indexOf(neurons)] };
  });
}

/** Panels b, c and d: overlap, best reset and basin size against load. */
export function paperPanels(
  { points, basins, trials }: CapacityResult,
  resets: ResetResult,
): Panel[] {
  const clean = points.filter(({ flip }) => flip === 0);
  const sizes = sizesOf(points);
  const overlaps = [
    ...CAPACITY_RULES.map((rule) => key(rule, styleOf(rule))),
    {
      ...estimateCurve(
        resets.fixed,
        ({ load }) => load,
        ({ overlap }) => overlap,
      ),
      ...{
        label: `the same, γ = ${FIXED_RESET}`,
        color: GRAY,
        line: LINES[sizes.length - 1],
        radius: 1.6,
      },
    },
    ...byLoad(clean, ({ overlap }) => overlap),
  ];
  const searched = trials.filter(
    (t) => t.trial === 0 && t.flip === 0 && !t.control && t.load < 0.5,
  );
  const windows = byLoad(
    searched.filter(({ neurons }) => neurons === sizes.at(-1)),
    ({ windowLow, windowHigh }) => ({ value: NaN, low: windowLow ?? NaN, high: windowHigh ?? NaN }),
  );
  const best = byLoad(searched, ({ usedReset }) => ({
    value: usedReset ?? NaN,
    low: NaN,
    high: NaN,
  }));
  const sizeKeys = sizes.map((size, i) => key(`N = ${size}`, { color: "#000", line: LINES[i] }));
  return [
    panel("b", overlaps, {
      title: "Clean cues",
      y: { label: "Mean overlap", domain: [0, 1.04] },
      legend: "bottom-left",
    }),
    panel("c", [...windows, ...best], {
      title: "Best reset, in its window",
      y: { label: "Reset, γ", domain: [0, 2.08] },
    }),
    panel("d", [...sizeKeys, ...byLoad(basins, (basin) => basin)], {
      title: "Noise that 90% of cues survive",
      y: { label: "Share of bits flipped", domain: [0, 0.5] },
      legend: "top-right",
    }),
  ];
}

/** Panels f, g and h, which the paper lacks: flipped cues, the control, and a scan of the reset. */
export function addedPanels({ points }: CapacityResult, { scan }: ResetResult): Panel[] {
  const at = (flip: number): PointSummary[] => points.filter((point) => point.flip === flip);
  const share = { domain: [0, 1.04] } as const;
  const scans = [...group(scan, ({ rule, load }) => `${rule} ${load}`).values()].map((own) => ({
    x: own.map(({ reset }) => Number(reset)),
    y: own.map(({ recalled }) => recalled.value),
    ...styleOf(own[0].rule),
    line: LINES[SCAN_LOADS.indexOf(own[0].load)],
  }));
  const loadKeys = SCAN_LOADS.map((load, i) =>
    key(`p/N = ${load}`, { color: "#000", line: LINES[i] }),
  );
  return [
    panel(
      "f",
      byLoad(at(CAPACITY_FLIP), ({ recalled }) => recalled),
      {
        title: `${100 * CAPACITY_FLIP}% of bits flipped`,
        y: { label: "Share recalled", ...share },
      },
    ),
    panel(
      "g",
      byLoad(at(0), ({ held }) => held),
      {
        title: "Patterns that were never stored",
        y: { label: "Share held", ...share },
      },
    ),
    panel("h", [...loadKeys, ...scans], {
      x: {
        label: `Reset, γ (N = ${scan[0].neurons})`,
        domain: [0.2, 2.4],
        ticks: [0.5, 1, 1.5, 2],
      },
      y: { label: `Share recalled, ${100 * SCAN_FLIP}% flipped`, ...share },
    }),
  ];
}
