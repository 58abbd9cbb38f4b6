import type { FigureContext, FigureResult } from "../figure.js";
import { smallStrip } from "./figure-3.js";
import { smallNetworks } from "./small-networks.js";

/** Figure S1: the patterns and cues of figure 3b, under the pseudoinverse rule. */
export async function figureS1(context: FigureContext): Promise<FigureResult> {
  const { memories } = await smallNetworks("pseudoinverse", 1, context);
  const { picture, spikes, overlaps } = smallStrip(memories[0], context.seed);
  return { picture, tables: { spikes, overlaps } };
}
