import type { Placement, Problem } from "@spikehedron/geometry";
import { cholesky, gram, Matrix, multiply, multiplyTransposed } from "@spikehedron/linalg";
import type { SequenceData } from "./sequence-data.js";

/** A bit that is decoded with less than this share of its size is too weak to be carried on. */
const WEAKEST = 0.1;
const NAMED = 8;

/**
 * The least-norm decoders with D H_m = ξ_(m+1), and those with D H_m = ξ_m for the read-out. With
 * HᵀH = L Lᵀ and Q = L⁻¹ Hᵀ, the decoders of targets Y are Y L⁻ᵀ Q.
 */
export function learnOrder(
  placement: Placement,
  successors: readonly number[],
): Pick<SequenceData, "basis" | "next" | "readout"> & { readonly problems: Problem[] } {
  const { points, active, polytope } = placement;
  const activity = new Matrix(points.rows, polytope.encoders.rows);
  active.forEach((faces, frame) => faces.forEach((face) => activity.set(frame, face, 1)));
  const factor = cholesky(gram(activity));
  const targets = points.selectRows(successors);
  const basis = factor.forward(activity);
  const next = factor.forward(targets);
  const decoded = multiply(multiplyTransposed(activity, basis), next);
  const missed = [...successors.keys()].filter((frame) =>
    decoded.row(frame).some((value, k) => value * targets.get(frame, k) < WEAKEST),
  );
  const forks = findForks(placement, successors);
  return {
    basis,
    next: next.transpose(),
    readout: factor.forward(points).transpose(),
    problems: forks.length > 0 || missed.length === 0 ? forks : [dependent(missed, points)],
  };
}

/** Equal frames that are followed by different ones. The network knows only the present frame. */
function findForks({ firstCopies }: Placement, successors: readonly number[]): Problem[] {
  const copies = new Map<number, number[]>();
  firstCopies.forEach((first, frame) => copies.set(first, [...(copies.get(first) ?? []), frame]));
  return [...copies.values()]
    .filter((frames) => new Set(frames.map((frame) => firstCopies[successors[frame]])).size > 1)
    .map((frames) => {
      const courses = frames.slice(0, NAMED).map((frame) => {
        const next = successors[frame];
        return next === frame ? `${frame} ends its sequence` : `${frame} leads to ${next}`;
      });
      const message =
        `${nameFrames(frames)} are the same, but go on differently: ${courses.join(", ")}. The ` +
        "network knows only the present frame. Leave out the repeats, or add bits that tell them apart.";
      return { code: "ambiguous-frame", patterns: frames, message };
    });
}

function dependent(frames: number[], { rows, cols }: Matrix): Problem {
  const cause =
    rows > cols + 1
      ? `there are ${rows} frames, and ${cols} bits hold at most ${cols + 1}`
      : "it is a weighted sum of other frames, and its successor is not the same sum of theirs";
  const message = `${nameFrames(frames)} cannot lead on, since ${frames.length > 1 ? cause.replace(/^it/, "each") : cause}. Store fewer frames, or larger ones.`;
  return { code: "dependent-frame", patterns: frames, message };
}

/** "Frame 3", or "Frames 1, 2 and 5". */
export function nameFrames(frames: readonly number[]): string {
  const names = frames.slice(0, NAMED).map(String);
  if (frames.length > NAMED) names.push(`${frames.length - NAMED} more`);
  const last = names.pop();
  return names.length > 0 ? `Frames ${names.join(", ")} and ${last}` : `Frame ${last}`;
}
