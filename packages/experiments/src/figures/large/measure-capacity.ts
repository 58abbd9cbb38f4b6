import { deriveSeed } from "@spikehedron/linalg";
import type { SweepGrid } from "../../sweep/grid/grid.js";
import { summarizeSweep, type SweepSummary } from "../../sweep/summarize-sweep.js";
import type { SweepTrial } from "../../sweep/trial.js";
import type { FigureContext } from "../figure.js";
import { CAPACITY_FLIP, CAPACITY_RULES, flipsNearEdge, resetAt } from "./capacity-plan.js";
import type { CapacityRule, SizePlan } from "./capacity-plan.js";

/** One rule at one size and load. */
interface Cell {
  rule: CapacityRule;
  neurons: number;
  load: number;
}

export interface CapacityResult extends SweepSummary {
  /** The trials that chose each reset. */
  search: SweepTrial[];
  /** The trials that are scored, on other patterns and cues. */
  trials: SweepTrial[];
}

/** Places in the reset window. A tie goes to the earliest. */
const PLACES = [0.85, 0.95, 0.65, 0.4];

/** Searches each cell's best reset, and then measures recall with it on new patterns. */
export async function measureCapacity(
  plans: readonly SizePlan[],
  { sweep, seed }: Pick<FigureContext, "sweep" | "seed">,
): Promise<CapacityResult> {
  const cells = plans.flatMap((plan) =>
    CAPACITY_RULES.flatMap((rule) =>
      plan.loads.map((load) => ({ plan, cell: { rule, neurons: plan.neurons, load } })),
    ),
  );
  const search = await sweep(
    cells
      // At p = K hardly a flip is corrected, so there is nothing to choose by.
      .filter(({ cell }) => cell.load < 0.5)
      .map(({ plan, cell }): SweepGrid => ({
        ...cell,
        reset: candidates(cell),
        flip: flipsNearEdge(cell.load, [0.9, 1.05]),
        ...{ trials: plan.searchCues, networks: 1, controls: 0, force: true },
        seed: deriveSeed(seed, "reset search"),
      })),
  );
  const trials = await sweep(
    cells.map(({ plan, cell }): SweepGrid => ({
      ...cell,
      reset: bestReset(cell, search),
      flip: [...new Set([0, CAPACITY_FLIP, ...flipsNearEdge(cell.load, [0.6, 0.8, 0.95, 1.15])])],
      ...{ trials: plan.cues, networks: plan.networks, controls: plan.controls },
      ...{ force: true, seed },
    })),
  );
  // The reset follows the load, so it must not split the loads into separate groups.
  const summary = summarizeSweep(trials.map((trial) => ({ ...trial, reset: "auto" })));
  const capacities = summary.capacities.filter(({ flip }) => flip === 0 || flip === CAPACITY_FLIP);
  return { ...summary, capacities, search, trials };
}

function candidates({ rule, load }: Cell): number[] {
  return PLACES.map((place) => resetAt(rule, load, place));
}

/** The most cues recalled. Overlap would not do: a frozen network keeps the high one of its cue. */
function bestReset(cell: Cell, search: readonly SweepTrial[]): number {
  const recalled = search.filter(
    ({ rule, neurons, load, outcome }) =>
      rule === cell.rule &&
      neurons === cell.neurons &&
      load === cell.load &&
      outcome === "recalled",
  );
  const resets = candidates(cell);
  const scores = resets.map((reset) => recalled.filter((trial) => trial.reset === reset).length);
  return resets[scores.indexOf(Math.max(...scores))];
}
