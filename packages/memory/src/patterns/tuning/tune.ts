import { blame, type OnProgress, type Placement, type Problem } from "@spikehedron/geometry";
import type { Learned, ResetWindow } from "@spikehedron/learning";
import { instant } from "../../circuits/instant.js";
import type { Design } from "../storing/design.js";
import { bestOnNoisyCues } from "./best-on-noisy-cues.js";
import { holdPatterns, type Holding } from "./hold-patterns.js";
import { createTestBench, type Candidate } from "./test-bench.js";

/** A design that got as far as its decoders. */
export type LearnedDesign = Design & { readonly placement: Placement; readonly learned: Learned };

/** The network that a store settles on, and what trying it has shown. */
export interface Tuned extends Candidate {
  readonly rate: number;
  /** n, the mean number of faces that a stored pattern lies on. */
  readonly active: number;
  /** The patterns that were tried as their own cues and did not come back, or null if none was. */
  readonly lost: readonly number[] | null;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** Below this residual the decoders are exact. */
const EXACT = 1e-6;
/** How many resets to fall back on, where the window is only a guide. */
const FALLBACKS = 16;

/** Whether the reset window is exact: D H = X holds, or the rule has derived the window itself. */
function hasExactWindow({ lost, residuals }: Learned): boolean {
  return lost !== undefined || residuals.every((residual) => residual < EXACT);
}

/** Whether the window proves recall from clean cues. It assumes instant spikes and no cue map. */
export function isProvenStable({ circuit, learned, placement }: LearnedDesign): boolean {
  return circuit === instant && hasExactWindow(learned) && !placement.code?.cue;
}

/** Chooses the rate, the reset and the inhibition that were not given, by running the network. */
export function tune(
  design: LearnedDesign,
  given: {
    readonly reset?: number;
    readonly rate?: number;
    readonly seed: number;
    readonly onProgress?: OnProgress;
  },
): Tuned {
  const { shape, circuit, placement, learned } = design;
  given.onProgress?.({ step: `tuning the network on the shape ${shape.name}`, done: 0, total: 1 });
  const { rows: count, cols: length } = placement.patterns;
  const usual = usualRate(count / (shape.capacity?.(length) ?? Infinity));
  const rate = given.rate ?? circuit.rate?.(usual) ?? usual;
  const bench = createTestBench(design, { rate, seed: given.seed });
  const { active } = bench;
  const reset = given.reset ?? learned.reset ?? placement.reset;
  const context = { window: learned.window, reset, rate, active, placement };
  const tunings = circuit.candidates(context);
  const best = bestOnNoisyCues(bench, tunings);

  const fallbacks = reset === undefined ? resetsAround(learned.window, best.reset) : [];
  const { candidate, holding } = isProvenStable(design)
    ? { candidate: best, holding: undefined }
    : holdPatterns(bench, best, () => [
        ...(tunings.length > 1 ? tunings : []),
        ...fallbacks.map((reset) => circuit.candidates({ ...context, reset })[0]),
      ]);
  const found = holding?.lost.length ? [notRecalled(design, holding)] : [];
  // An approximate rule, or a reset of one's own, is a known risk. A circuit that fails is not.
  const isRefused =
    circuit !== instant &&
    given.reset === undefined &&
    hasExactWindow(learned) &&
    holding !== undefined &&
    2 * holding.lost.length > holding.tried;
  const isUntried = circuit !== instant && holding === undefined;
  return {
    ...{ ...candidate, rate, active, lost: holding?.lost ?? null },
    problems: isRefused ? found : [],
    warnings: [...(isRefused ? [] : found), ...(isUntried ? [notTried(design)] : [])],
  };
}

/** A spike moves the voltages by 1/κ of the shape, and fuller memories leave less room for that. */
function usualRate(shareOfCapacity: number): number {
  if (shareOfCapacity < 0.15) return 10;
  return shareOfCapacity < 0.55 ? 20 : 30;
}

/** Resets from well below the window to a little above it, those nearest to `best` first. */
function resetsAround({ low, high }: ResetWindow, best: number): number[] {
  const top = Math.max(best, ...[low, high].filter(Number.isFinite));
  return Array.from({ length: FALLBACKS }, (_, i) => (1.15 * top * (i + 1)) / FALLBACKS)
    .map((reset) => Number(reset.toPrecision(4)))
    .filter((reset) => reset > 0)
    .sort((a, b) => Math.abs(a - best) - Math.abs(b - best));
}

function notRecalled({ shape, rule, circuit }: Design, { tried, lost }: Holding): Problem {
  const setting = circuit === instant ? "" : ` and the circuit ${circuit.name}`;
  const cure = circuit === instant ? "" : ", or shorten the delay";
  return blame(
    "not-recalled",
    lost,
    `will not be recalled, even from a clean cue. With the shape ${shape.name}, the ${rule.name} ` +
      `rule${setting}, the network lost ${lost.length} of the ${tried} patterns that were tried. ` +
      `Store fewer patterns, or use another rule or shape${cure}.`,
  );
}

function notTried({ circuit }: Design): Problem {
  const message =
    "The network is too large to be tuned and tried while it is stored, and the reset window " +
    `proves nothing for the circuit ${circuit.name}. Recall a stored pattern to see that it holds.`;
  return { code: "not-tried", message, patterns: [] };
}
