import { deriveSeed } from "@spikehedron/linalg";
import { meanEstimate, recallShare, type Estimate } from "@spikehedron/metrics";
import { composeFigure, curvePlot, palette, type Axis, type Picture } from "@spikehedron/plots";
import { estimateCurve } from "../estimate-curve.js";
import type { FigureContext, FigureResult, Row } from "../figure.js";
import { estimateRow } from "../rows.js";
import { learnFromNothing, learnNewPatterns, type Moment } from "./lessons.js";

const FULL = {
  length: 200,
  networks: 4,
  cues: 15,
  passes: [1, 2, 3, 4, 6, 10, 15],
  totals: [0, 1, 2, 3, 5, 8],
};
const QUICK = { length: 60, networks: 2, cues: 4, passes: [1, 4, 15], totals: [0, 1, 5] };
/** p/N. The memory of the first load goes on to meet new patterns. */
const LOADS = [0.1, 0.2];
const REHEARSALS = { "new patterns alone": 0, "a pass through the old ones after each": 1 };

/** The moments of one network, for each curve by its label. */
type Measured = Record<"learning" | "forgetting", Record<string, Moment[]>>;

/** For each curve by its label, the moments of each network. */
type Curves = Record<string, Moment[][]>;

interface Summary {
  readonly step: number;
  readonly recalled: Estimate;
  readonly error: Estimate;
}

/** How the online rule learns, and what it forgets when the old patterns stop coming. */
export async function figureOnline(context: FigureContext): Promise<FigureResult> {
  const networks: Measured[] = [];
  for (let network = 0; network < (context.quick ? QUICK : FULL).networks; network++) {
    networks.push(await measureNetwork(network, context));
  }
  return drawNetworks(networks);
}

async function measureNetwork(
  network: number,
  { quick, seed, pause }: FigureContext,
): Promise<Measured> {
  const { length, cues, passes, totals } = quick ? QUICK : FULL;
  const measured: Measured = { learning: {}, forgetting: {} };
  for (const load of LOADS) {
    const count = Math.round(2 * length * load);
    const lesson = { count, length, cues, pause, seed: deriveSeed(seed, "online", count, network) };
    const { moments, memory } = await learnFromNothing(lesson, passes);
    measured.learning[`${count} patterns`] = moments;
    if (load !== LOADS[0]) continue;
    for (const [label, rehearsals] of Object.entries(REHEARSALS)) {
      measured.forgetting[label] = await learnNewPatterns(lesson, memory, totals, rehearsals);
    }
  }
  return measured;
}

function drawNetworks(networks: readonly Measured[]): FigureResult {
  const [learning, forgetting] = (["learning", "forgetting"] as const).map((part): Curves =>
    Object.fromEntries(
      Object.keys(networks[0][part]).map((label) => [
        label,
        networks.map((one) => one[part][label]),
      ]),
    ),
  );
  const [byPass, byNew] = ["Passes through the patterns", "New patterns shown"];
  const panels = [
    panel(learning, "error", byPass, "Distance from optimized rule"),
    panel(learning, "recalled", byPass, "Share of cues recalled"),
    panel(forgetting, "error", byNew, "Residual of old patterns"),
    panel(forgetting, "recalled", byNew, "Share of old cues recalled"),
  ].map((picture, i) => ({ letter: "abcd"[i], ...picture }));
  return {
    picture: composeFigure([panels.slice(0, 2), panels.slice(2)], { gap: 6 }),
    tables: {
      "ab-learning": rowsOf(learning, "passes", "distance"),
      "cd-forgetting": rowsOf(forgetting, "newPatterns", "residual"),
    },
  };
}

function summarize(networks: readonly Moment[][]): Summary[] {
  return networks[0].map(({ step }, i) => ({
    step,
    recalled: recallShare(
      networks.flatMap((moments, network) =>
        moments[i].recalled.map((recalled) => ({ network, recalled })),
      ),
    ),
    error: meanEstimate(networks.map((moments) => moments[i].error)),
  }));
}

function panel(curves: Curves, measure: "recalled" | "error", across: string, up: string): Picture {
  const lines = Object.entries(curves).map(([label, networks], i) => ({
    ...estimateCurve(
      summarize(networks),
      ({ step }) => step,
      (point) => point[measure],
    ),
    ...{ label, color: palette[i] },
  }));
  const tenths = Math.ceil(10 * Math.max(...lines.flatMap(({ y }) => Array.from(y))));
  const ticks = Array.from({ length: tenths + 1 }, (_, i) => i / 10);
  const y: Axis =
    measure === "recalled"
      ? { label: up, domain: [0, 1] }
      : { label: up, domain: [0, tenths / 10], ticks };
  return curvePlot(lines, { width: 390, height: 250, x: { label: across }, y });
}

function rowsOf(curves: Curves, stepName: string, errorName: string): Row[] {
  return Object.entries(curves).flatMap(([curve, networks]) =>
    summarize(networks).flatMap(({ step, recalled, error }) => [
      estimateRow({ curve, [stepName]: step }, "recalled", networks.length, recalled),
      estimateRow({ curve, [stepName]: step }, errorName, networks.length, error),
    ]),
  );
}
