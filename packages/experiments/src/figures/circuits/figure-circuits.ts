import { deriveSeed } from "@spikehedron/linalg";
import { meanEstimate, type Estimate } from "@spikehedron/metrics";
import { composeFigure, curvePlot, palette } from "@spikehedron/plots";
import type { Axis, ChartOptions, Curve, Picture } from "@spikehedron/plots";
import type { SweepGrid } from "../../sweep/grid/grid.js";
import { summarizeSweep, type PointSummary } from "../../sweep/summarize-sweep.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { estimateCurve } from "../estimate-curve.js";
import type { FigureContext, FigureResult, Row } from "../figure.js";
import { estimateRow, pick } from "../rows.js";
import { ALL_AT_ONCE, CONTENDERS, FLIP, LOAD, type Contender } from "./contenders.js";
import { measureFiring, startContender, type Firing } from "./measure-firing.js";
import { recallPanel } from "./recall-panel.js";

const FULL = { neurons: 200, networks: 4, trials: 32 };
const QUICK = { neurons: 100, networks: 2, trials: 4 };

/** What the curves vary, one at a time. Each contender keeps its other settings. */
const CHALLENGES = [
  {
    axis: "dead",
    levels: [0, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7],
    label: "Share of dead neurons",
  },
  { axis: "flip", levels: [0.1, 0.2, 0.25, 0.3, 0.35], label: "Share of bits flipped" },
  { axis: "noise", levels: [0, 0.2, 0.4, 0.8, 1.6], label: "Voltage noise σ" },
] as const;
type Challenge = (typeof CHALLENGES)[number];

const ABOUT = ["flip", "dead", "noise"] as const;
const MEASURED = ["control", "network", "trial", "outcome", "overlap", "wrongBits"] as const;
const SHARE: Axis = { label: "Share of cues recalled", domain: [0, 1] };

/** What was measured on one contender. */
interface Scores extends Contender {
  readonly trials: readonly SweepTrial[];
  readonly points: readonly PointSummary[];
  /** One entry for each network. */
  readonly firing: readonly Firing[];
}

/** Copies, Dale's law, the rate twin and all at once, beside the paper's cube. */
export async function figureCircuits(context: FigureContext): Promise<FigureResult> {
  const size = context.quick ? QUICK : FULL;
  const scores: Scores[] = [];
  for (const contender of CONTENDERS) scores.push(await score(contender, size, context));
  const { memory, live } = await startContender(ALL_AT_ONCE, size.neurons, context.seed);
  live.advance(15);
  const recall = recallPanel(memory, live.read().run);
  const panels = [
    recall.picture,
    ...CHALLENGES.map((challenge) => challengePanel(scores, challenge)),
    ...comparisonPanels(scores),
  ].map((picture, i) => ({ letter: "abcdefg"[i], ...picture }));
  return {
    picture: composeFigure([panels.slice(0, 2), panels.slice(2, 4), panels.slice(4)], { gap: 6 }),
    tables: {
      "a-spikes": recall.rows,
      "bcde-trials": scores.flatMap(({ name, trials }) =>
        trials.map((trial) => ({ circuit: name, ...pick(trial, [...ABOUT, ...MEASURED]) })),
      ),
      "bcde-summary": scores.flatMap(summaryRows),
      "fg-firing": scores.flatMap(({ name, firing }) =>
        firing.map((each, network) => ({ circuit: name, network, ...each })),
      ),
    },
  };
}

/** A contender's own level of each challenge. */
function usualLevels({ point }: Contender): Record<Challenge["axis"], number> {
  return { flip: FLIP, dead: point.dead ?? 0, noise: point.noise ?? 0 };
}

async function score(
  contender: Contender,
  size: typeof FULL,
  { seed, sweep, pause }: FigureContext,
): Promise<Scores> {
  const usual = usualLevels(contender);
  const grid: SweepGrid = { ...contender.point, ...usual, ...size, load: LOAD, seed };
  // The usual point lies on every curve, but runs only once, with its controls.
  const others = CHALLENGES.map(({ axis, levels }) => ({
    ...{ ...grid, controls: 0 },
    [axis]: levels.filter((level) => level !== usual[axis]),
  }));
  const trials = await sweep([grid, ...others]);
  const firing: Firing[] = [];
  for (let network = 0; network < size.networks; network++) {
    await pause();
    const { memory, live } = await startContender(
      contender,
      size.neurons,
      deriveSeed(seed, "firing", network),
    );
    firing.push(measureFiring(memory, live));
  }
  return { ...contender, trials, points: summarizeSweep(trials).points, firing };
}

/** The points at which every challenge but `varied` is at the contender's usual level. */
function pointsAlong(scores: Scores, varied?: Challenge["axis"]): PointSummary[] {
  const usual = usualLevels(scores);
  return scores.points.filter((point) =>
    ABOUT.every((axis) => axis === varied || point[axis] === usual[axis]),
  );
}

function challengePanel(scores: readonly Scores[], { axis, label }: Challenge): Picture {
  const curves = scores.map((each) => ({
    ...estimateCurve(
      pointsAlong(each, axis).sort((a, b) => a[axis] - b[axis]),
      (point) => point[axis],
      (point) => point.recalled,
    ),
    ...{ color: each.color, label: each.name },
    // The rate twin often lies on the cube's curve.
    line: each.point.engine === "rate" ? ("dashed" as const) : undefined,
  }));
  const isFirst = axis === CHALLENGES[0].axis;
  return curvePlot(curves, {
    ...{ width: 390, height: isFirst ? 260 : 220, legend: isFirst ? "above" : "none" },
    ...{ x: { label }, y: SHARE },
  });
}

/** The contenders side by side, each at its usual settings. */
function comparisonPanels(scores: readonly Scores[]): Picture[] {
  const ticks = scores.map((_, i) => i);
  const x: Axis = {
    ticks,
    tickLabels: scores.map(({ tick }) => tick),
    domain: [-0.5, ticks.length - 0.5],
  };
  const panel = (
    series: Record<string, (each: Scores) => Estimate | null>,
    options: ChartOptions,
  ): Picture => {
    const curves = Object.entries(series).map(([label, estimateOf], k, { length }): Curve => ({
      ...estimateCurve(
        scores,
        (each) => scores.indexOf(each) + 0.2 * (k - (length - 1) / 2),
        estimateOf,
      ),
      ...{ label, line: "none", radius: 3, color: [palette[6], palette[3]][k] },
    }));
    return curvePlot(curves, { width: 258, height: 210, x, ...options });
  };
  return [
    panel(
      {
        recalled: (each) => pointsAlong(each)[0].recalled,
        "never stored, held": (each) => pointsAlong(each)[0].held,
      },
      { y: { ...SHARE, label: "Share of cues" } },
    ),
    panel(
      { mean: overNetworks("meanRate"), "fastest neuron": overNetworks("highestRate") },
      {
        y: { label: "Rate (Hz)", log: true, domain: [30, 2000], ticks: [30, 100, 300, 1000] },
        guides: [{ y: 100 }],
      },
    ),
    panel(
      { "active neurons": overNetworks("irregularity") },
      {
        y: { label: "CV of the intervals", domain: [0, 1.1] },
        guides: [{ y: 1, label: "Poisson" }],
      },
    ),
  ];
}

function overNetworks(measure: keyof Firing): (scores: Scores) => Estimate | null {
  return ({ firing }) => {
    const values = firing.flatMap((each) => each[measure] ?? []);
    return values.length > 0 ? meanEstimate(values) : null;
  };
}

function summaryRows({ name, points }: Scores): Row[] {
  return points.flatMap((point) =>
    (["recalled", "held"] as const).flatMap((measure) => {
      const [about, estimate] = [{ circuit: name, ...pick(point, ABOUT) }, point[measure]];
      return estimate ? [estimateRow(about, measure, point.networks, estimate)] : [];
    }),
  );
}
