import { composeFigure } from "@spikehedron/plots";
import type { PointSummary } from "../../sweep/summarize-sweep.js";
import type { SweepTrial } from "../../sweep/trial.js";
import type { FigureContext, FigureResult, Row } from "../figure.js";
import { estimateRow, pick } from "../rows.js";
import { addedPanels, paperPanels } from "./capacity-panels.js";
import { FULL_PLAN, QUICK_PLAN } from "./capacity-plan.js";
import { crowdedPanel } from "./crowded-panel.js";
import { digitsPanel } from "./digits-panel.js";
import { measureCapacity } from "./measure-capacity.js";
import { measureResets } from "./measure-resets.js";

const LIMIT = ["value", "low", "high", "cause"] as const;

/** Figure 4: capacity and pattern completion in large networks. Panels f, g and h are ours. */
export async function figure4(context: FigureContext): Promise<FigureResult> {
  const plans = context.quick ? QUICK_PLAN : FULL_PLAN;
  const capacity = await measureCapacity(plans, context);
  const resets = await measureResets(plans[0], context);
  const a = await crowdedPanel(context);
  const e = await digitsPanel(context);
  return {
    picture: composeFigure(
      [
        [{ letter: "a", ...a.picture }],
        paperPanels(capacity, resets),
        [{ letter: "e", ...e.picture }],
        addedPanels(capacity, resets),
      ],
      { gap: 6 },
    ),
    tables: {
      ...a.tables,
      "bcdfg-trials": capacity.trials.map(trialRow),
      "bfg-summary": capacity.points.flatMap((point) => pointRows(point, [])),
      "b-fixed-reset": resets.fixed.flatMap((point) => pointRows(point, ["reset"])),
      "c-search": capacity.search.map(trialRow),
      "d-basins": capacity.basins.map((row) => pick(row, ["rule", "neurons", "load", ...LIMIT])),
      ...e.tables,
      "f-capacity": capacity.capacities.map((row) =>
        pick(row, ["rule", "neurons", "flip", ...LIMIT]),
      ),
      "h-summary": resets.scan.flatMap((point) => pointRows(point, ["reset"])),
    },
  };
}

function trialRow(trial: SweepTrial): Row {
  return pick(trial, [
    ...(["rule", "neurons", "load", "reset", "usedRate", "windowLow", "windowHigh"] as const),
    ...(["flip", "control", "network", "trial", "outcome", "overlap", "wrongBits"] as const),
  ]);
}

function pointRows(point: PointSummary, extra: "reset"[]): Row[] {
  const about = pick(point, ["rule", "neurons", "load", ...extra, "flip"]);
  return (["recalled", "overlap", "held"] as const).flatMap((measure) => {
    const estimate = point[measure];
    // Controls are clean, so they belong to one flip only.
    if (!estimate || (measure === "held" && point.flip > 0)) return [];
    return [estimateRow(about, measure, point.networks, estimate)];
  });
}
