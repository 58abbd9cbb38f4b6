import { summarizeSweep, type PointSummary } from "../../sweep/summarize-sweep.js";
import type { FigureContext } from "../figure.js";
import { CAPACITY_RULES, type SizePlan } from "./capacity-plan.js";

/** The top of the pseudoinverse rule's window, 2 − p/K, falls to this reset at p/N = 0.3. */
export const FIXED_RESET = 1.4;
export const SCAN_LOADS = [0.1, 0.35];
export const SCAN_FLIP = 0.05;

export interface ResetResult {
  /** Both rules at two loads, across resets. */
  scan: PointSummary[];
  /** The pseudoinverse rule across loads, with clean cues and the reset left at one value. */
  fixed: PointSummary[];
}

/** What happens when the reset is not tuned to the load. */
export async function measureResets(
  { neurons, loads, cues, networks }: SizePlan,
  { sweep, seed }: Pick<FigureContext, "sweep" | "seed">,
): Promise<ResetResult> {
  const shared = {
    neurons,
    trials: Math.ceil(cues / 2),
    networks: Math.ceil(networks / 2),
    controls: 0,
    force: true,
    seed,
  };
  const reset = Array.from({ length: 11 }, (_, step) => (3 + 2 * step) / 10);
  const trials = await sweep([
    { ...shared, rule: CAPACITY_RULES, load: SCAN_LOADS, reset, flip: SCAN_FLIP },
    {
      ...shared,
      rule: "pseudoinverse",
      load: loads.filter((load) => load < 0.5),
      reset: FIXED_RESET,
      flip: 0,
    },
  ]);
  const { points } = summarizeSweep(trials);
  return {
    scan: points.filter(({ flip }) => flip > 0),
    fixed: points.filter(({ flip }) => flip === 0),
  };
}
