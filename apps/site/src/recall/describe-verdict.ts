import type { Description } from "../common/description.js";
import { counted } from "../common/wording.js";
import { nameOf, type Gallery } from "./gallery/gallery.js";
import type { Frame } from "./watched-recall.js";

/** A state that lasts less long than this, in τ, says nothing yet. */
const EARLIEST_FAILURE = 4;

/** What the spikes say so far, in words. */
export function describeVerdict(
  frame: Pick<Frame, "time" | "verdict"> | undefined,
  gallery: Gallery,
): Description {
  if (!frame) return { tone: "muted", headline: "Waiting", detail: "for a stored pattern" };
  const { time, verdict } = frame;
  const { outcome, match, nearest, wrongBits, confidence, familiar } = verdict;
  const name = nameOf(gallery, match ?? nearest);
  const wrong = `${counted(wrongBits, "pixel")} wrong`;
  const sureness = `Confidence ${confidence.toFixed(2)}`;
  if (match !== null && !familiar) {
    const detail = `It led to ${name}, but may never have been stored. ${sureness}.`;
    return { tone: "bad", headline: "This cue is unfamiliar", detail };
  }
  if (outcome === "recalled") {
    const detail = `Every pixel is right. ${sureness}.`;
    return { tone: "good", headline: `Recalled ${name}`, detail };
  }
  if (time < EARLIEST_FAILURE) {
    return { tone: "muted", headline: "Recalling…", detail: time > 0 ? wrong : "No spikes yet" };
  }
  const headline = {
    other: match === null ? "This cue says nothing" : `Fell into ${name}`,
    inverse: "Settled on a negative",
    mixture: "Settled on nothing stored",
    unsettled: "Not settled",
  }[outcome];
  const detail = match === null ? wrong : `${wrong}. ${sureness}.`;
  return { tone: outcome === "unsettled" ? "muted" : "bad", headline, detail };
}
