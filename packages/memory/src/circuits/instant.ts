import type { Circuit } from "./circuit.js";
import { resetsIn } from "./resets-in.js";

/** Higher resets correct more errors, but need a high rate, at which spikes shake the voltages less. */
const PLACES = { slow: [0.8, 0.9, 0.65, 0.45], fast: [0.9, 0.95, 0.8, 0.6] };
const FAST_RATE = 30;

/** The paper's circuit: every spike acts at once, and every weight inhibits. */
export const instant: Circuit = {
  name: "instant",
  options: {},
  // Each spike costs N, so a recall costs N².
  maxFaces: 32_768,
  candidates({ window, reset, rate }) {
    if (reset !== undefined) return [{ reset }];
    return resetsIn(window, PLACES[rate < FAST_RATE ? "slow" : "fast"]).map((reset) => ({ reset }));
  },
  wire: (plan) => plan,
};
