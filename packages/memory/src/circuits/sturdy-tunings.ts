import type { Circuit, Tuning, TuningContext } from "./circuit.js";
import { resetsIn } from "./resets-in.js";

/** The loss of neurons acts like a higher reset, so start low in the window. */
const PLACE = 0.3;

/**
 * The setting for a network that will lose neurons. A search on a healthy network would not find
 * it. Its spare drive and its inhibition hold the summed rate steady: α = (drive · h − γ) / n.
 * @param drive - In units of κ h.
 */
export function sturdyTunings(inner: Circuit, context: TuningContext, drive: number): Tuning[] {
  const { window, active, placement } = context;
  const reset = context.reset ?? resetsIn(window, [PLACE])[0];
  const faceOffset = placement.polytope.thresholds.reduce((a, b) => Math.max(a, b));
  const needed = Number(((drive * faceOffset - reset) / active).toPrecision(4));
  const [{ inhibition = 0 }] = inner.candidates({ ...context, reset });
  return [{ reset, inhibition: Math.max(inhibition, needed) }];
}
