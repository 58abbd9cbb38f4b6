import type { SavedSequences } from "@spikehedron/formats";
import type { Playback, PlayedFrame } from "@spikehedron/memory";
import { drawImages } from "../../terminal/draw-images.js";
import { outputWidth } from "../../terminal/print.js";
import { spell } from "../../terminal/spell.js";
import { counted, named, rounded } from "../../terminal/wording.js";

/** The width of a strip of pictures where no terminal sets one. */
const PIPED_WIDTH = 100;
/** Frames up to this length are spelled out, and longer ones drawn as one line of dots. */
const SHORT = 32;
const DOT_ROWS = 4;

/** The cue and each frame that followed, and a verdict. */
export function showPlayback(cue: Float64Array, playback: Playback, saved: SavedSequences): string {
  const { frames } = playback;
  const { dimensions } = saved.convention;
  const states = [cue, ...frames.map(({ state }) => state)];
  const width = Number.isFinite(outputWidth()) ? outputWidth() : PIPED_WIDTH;
  const titles = ["cue", ...frames.map((frame) => titleOf(frame, saved.memory.labels))];
  const verdict = verdictOn(playback, saved);
  if (dimensions.length === 2) {
    return `${drawImages(states, dimensions, { titles, columns: width })}\n${verdict}`;
  }
  const titleWidth = titles.reduce((widest, { length }) => Math.max(widest, length), 0);
  const layout = { columns: Math.max(8, width - titleWidth - 2) };
  const lines = states.map((state, i) => {
    const size = [DOT_ROWS, Math.ceil(state.length / DOT_ROWS)];
    const bits =
      state.length <= SHORT ? spell(state, saved.convention) : drawImages([state], size, layout);
    return `${titles[i].padEnd(titleWidth)}  ${bits}`;
  });
  return [...lines, verdict].join("\n");
}

function titleOf(
  { match, nearest, wrongBits }: PlayedFrame,
  labels: readonly string[] | null,
): string {
  if (match === null) return `${counted(wrongBits, "bit")} from ${nearest}`;
  return labels?.[match] ? named(match, labels) : `frame ${match}`;
}

function verdictOn({ frames, run }: Playback, { memory: { successors } }: SavedSequences): string {
  const matches = frames.map(({ match }) => match);
  const misses = matches.filter((match) => match === null).length;
  const jumps = matches.filter((match, i) => {
    const before = i > 0 ? matches[i - 1] : null;
    return match !== null && before !== null && match !== successors[before];
  }).length;
  const faults = [
    misses > 0 && `${misses} matched no stored frame`,
    jumps > 0 && `${jumps} came out of order`,
  ].filter(Boolean);
  const last = matches[matches.length - 1];
  const rest = last !== null && successors[last] === last ? ` It rests on frame ${last}.` : "";
  const outcome = faults.join(", and ") || "every bit right, and in order";
  return `Played ${counted(frames.length, "step")} in ${rounded(run.duration)}τ: ${outcome}.${rest}`;
}
