import type { Description } from "../common/description.js";
import { counted } from "../common/wording.js";
import { nameOf, type Gallery } from "./gallery.js";
import type { Frame } from "./watched-recall.js";

/** A state that lasts less long than this, in τ, says nothing yet. */
const EARLIEST_FAILURE = 4;

/** What the spikes say so far, in words. */
export function describeVerdict({ time, verdict }: Frame, gallery: Gallery): Description {
  const { outcome, match, nearest, wrongBits } = verdict;
  const name = nameOf(gallery, match ?? nearest);
  const wrong = `${counted(wrongBits, "pixel")} wrong`;
  if (outcome === "recalled") {
    return { tone: "good", headline: `Recalled ${name}`, detail: "Every pixel is right" };
  }
  if (time < EARLIEST_FAILURE) {
    return { tone: "muted", headline: "Recalling…", detail: time > 0 ? wrong : "No spikes yet" };
  }
  const headline = {
    other: `Fell into ${name}`,
    inverse: "Settled on a negative",
    mixture: "Settled on nothing stored",
    unsettled: "Not settled",
  }[outcome];
  return { tone: outcome === "unsettled" ? "muted" : "bad", headline, detail: wrong };
}
