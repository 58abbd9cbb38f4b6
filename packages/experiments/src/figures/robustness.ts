import { composeFigure, curvePlot, palette, type Axis, type Picture } from "@spikehedron/plots";
import { summarizeSweep, type PointSummary } from "../sweep/summarize-sweep.js";
import { estimateCurve } from "./estimate-curve.js";
import type { FigureContext, FigureResult } from "./figure.js";
import { estimateRow, pick } from "./rows.js";

/** Both shapes at a load that the cube bears well, and the fitted one at the cube's limit. */
const MEMORIES = [
  { shape: "cube", load: 0.1 },
  { shape: "fitted", load: 0.1 },
  { shape: "fitted", load: 0.5 },
];

/** One rate for all, since it sets the scale of the voltages, and so what a given σ means. */
const PROTOCOL = { rate: 20, flip: 0.1, duration: 10, controls: 0 };
const FULL = { neurons: 400, networks: 8, trials: 32 };
const QUICK = { neurons: 100, networks: 2, trials: 4 };

interface Damage {
  readonly axis: "noise" | "dead" | "delay" | "weightBits";
  readonly levels: readonly number[];
  readonly x: Axis;
}

/** Only one of them lists 0: the undamaged networks are run once, and shown on each linear axis. */
const DAMAGES: readonly Damage[] = [
  { axis: "noise", levels: [0.5, 1, 1.5, 2, 3, 4], x: { label: "Voltage noise σ" } },
  {
    axis: "dead",
    levels: [0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3],
    x: { label: "Share of dead neurons" },
  },
  {
    axis: "delay",
    levels: [0.003, 0.01, 0.03, 0.1, 0.3, 1],
    x: { label: "Delay (τ)", log: true, ticks: [0.003, 0.01, 0.1, 1], domain: [0.003, 1] },
  },
  {
    axis: "weightBits",
    levels: [1, 2, 3, 4, 5, 6],
    x: { label: "Bits per weight", domain: [1, 6] },
  },
];

const ABOUT = ["shape", "neurons", "load", "noise", "dead", "delay", "weightBits"] as const;
const MEASURED = ["network", "trial", "usedReset", "outcome", "overlap", "wrongBits"] as const;

/** Recall under voltage noise, dead neurons, delay and rounded weights, one at a time. */
export async function robustness({ quick, seed, sweep }: FigureContext): Promise<FigureResult> {
  const size = quick ? QUICK : FULL;
  const trials = await sweep(
    MEMORIES.flatMap((memory) =>
      DAMAGES.map(({ axis, levels }) => ({
        ...PROTOCOL,
        ...size,
        ...memory,
        seed,
        [axis]: levels,
      })),
    ),
  );
  const { points } = summarizeSweep(trials);
  const panels = DAMAGES.map((damage, i) => ({ letter: "abcd"[i], ...panel(points, damage) }));
  return {
    picture: composeFigure([panels.slice(0, 2), panels.slice(2)], { gap: 6 }),
    tables: {
      "abcd-trials": trials.map((trial) => pick(trial, [...ABOUT, ...MEASURED])),
      "abcd-summary": points.flatMap((point) =>
        (["recalled", "overlap"] as const).flatMap((measure) => {
          const estimate = point[measure];
          return estimate
            ? [estimateRow(pick(point, ABOUT), measure, point.networks, estimate)]
            : [];
        }),
      ),
    },
  };
}

function panel(points: PointSummary[], { axis, x }: Damage): Picture {
  const showsZero = axis === "noise" || axis === "dead";
  const isShown = (point: PointSummary): boolean =>
    point[axis] > 0 || (showsZero && DAMAGES.every((damage) => point[damage.axis] === 0));
  const curves = MEMORIES.map(({ shape, load }, i) => ({
    ...estimateCurve(
      points.filter((point) => point.shape === shape && point.load === load && isShown(point)),
      (point) => point[axis],
      (point) => point.recalled,
    ),
    color: palette[i],
    label: `${shape}, p/N = ${load}`,
  }));
  const y: Axis = { label: "Share of cues recalled", domain: [0, 1] };
  return curvePlot(curves, { width: 390, height: 230, x, y });
}
