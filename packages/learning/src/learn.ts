import type { Placement, Problem } from "@spikehedron/geometry";
import { InputError, type LowRankMatrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { asLowRank } from "./as-low-rank.js";
import { EXACT_RESIDUAL } from "./rules/optimized/conflicts.js";
import { Coupling } from "./wiring/coupling.js";
import { duplicates, emptyWindow, largeResiduals } from "./stability/diagnose.js";
import type { Rule, Stability, Teacher } from "./rule.js";
import { decode } from "./stability/decoding.js";
import { lowestResets } from "./stability/lowest-resets.js";
import { measureInputs, type ResetWindow } from "./stability/window.js";

/** What turns decoders into a network. */
export interface Wiring {
  /** W̃ = E D − α, with −γ − α on the diagonal. Unless α is chosen, no entry is positive. */
  readonly weights: LowRankMatrix;
  /** α. */
  readonly inhibition: number;
  /** b = I − T, which holds the active neurons at threshold. */
  readonly drive: Float64Array;
}

/** Decoders, with all that is known of them before any simulation. */
export interface Learned {
  /** D (K × N). */
  readonly decoders: LowRankMatrix;
  /** For each pattern, |D H − X| / |X|. */
  readonly residuals: Float64Array;
  /** The resets at which the patterns are stable. */
  readonly window: ResetWindow;
  /** The rule's own reset, if it offers one. */
  readonly reset?: number;
  /** The patterns that the network will not hold, if the rule can tell. */
  readonly lost?: readonly number[];
  /** Why the patterns cannot be stored. Empty when they can. */
  readonly problems: readonly Problem[];
  /** What may surprise. */
  readonly warnings: readonly Problem[];
  /** The weights and drive at a reset γ, for active neurons that fire at the rate κ. */
  wire(settings: { readonly reset: number; readonly rate: number }): Wiring;
  /** The same with a chosen inhibition α, which need not cancel all excitation. */
  wire(settings: {
    readonly reset: number;
    readonly rate: number;
    readonly inhibition?: number;
  }): Wiring;
}

/**
 * Runs a rule on placed patterns, and judges its decoders.
 * @example
 * ```ts
 * import { cube, place, randomPatterns } from "@spikehedron/geometry";
 * import { learn, optimized } from "@spikehedron/learning";
 *
 * const placement = await place(cube(), randomPatterns(cube(), { count: 10, length: 100 }));
 * const { window } = await learn(placement, optimized());
 * console.log(window.low.toFixed(1), window.high.toFixed(1)); // → 1.0 2.0
 * ```
 */
export function learn(placement: Placement, rule: Rule): Promise<Learned>;
/** The same, for a rule that learns from spikes. */
export function learn(placement: Placement, rule: Rule, teacher: Teacher): Promise<Learned>;
export async function learn(placement: Placement, rule: Rule, teacher?: Teacher): Promise<Learned> {
  if (typeof rule?.solve !== "function") {
    throw new InputError("rule must have a name and a solve method, as optimized() does.");
  }
  const { encoders, thresholds } = placement.polytope;
  if (placement.active.every(({ length }) => length === 0)) {
    throw new InputError("No pattern lies on the face of a living neuron, so none can be learned.");
  }
  const solution = await rule.solve(placement, teacher);
  const decoders = asLowRank(solution.decoders);
  if (decoders.rows !== encoders.cols || decoders.cols !== encoders.rows) {
    throw new InputError(
      `The decoders of the ${rule.name} rule must be ${encoders.cols}×${encoders.rows}, ` +
        `but are ${decoders.rows}×${decoders.cols}.`,
    );
  }
  const coupling = new Coupling(encoders, decoders);
  const { decoded, residuals } = decode(placement, decoders);
  const { means, highs } = measureInputs(placement, decoded, coupling);

  // Only the first cause is reported, since the later ones follow from it.
  const faults = [...(placement.problems.length ? placement.problems : (solution.problems ?? []))];
  const warnings = [...duplicates(placement), ...(placement.warnings ?? [])];
  const deriveStability = (): Stability => {
    const { lows, ...sample } = lowestResets(placement, coupling);
    const doubts =
      faults.length > 0 && !rule.bestEffort
        ? []
        : largeResiduals(residuals, rule.name, solution.advice);
    // The window is derived at D H = X, so for an approximate rule it is only a guide.
    const isExact = residuals.every((residual) => residual < EXACT_RESIDUAL);
    if (faults.length === 0)
      (isExact ? faults : doubts).push(...emptyWindow(lows, highs, thresholds));
    const window = {
      low: lows.reduce((a, b) => Math.max(a, b)),
      high: highs.reduce((a, b) => Math.min(a, b)),
      ...sample,
    };
    return { window, residuals, warnings: doubts };
  };
  const stability = solution.stability ?? deriveStability();
  warnings.push(...(stability.warnings ?? []));

  const meanInput = means.reduce((a, b) => a + b) / means.length;
  const meanActive = placement.active.reduce((sum, { length }) => sum + length, 0) / means.length;
  const highestInput = meanInput + thresholds.reduce((a, b) => Math.max(a, b));
  let excitation: number | undefined;
  // α cancels all excitation, and is raised if a drive would not be positive otherwise.
  const leastInhibition = (reset: number): number =>
    Math.max(
      (excitation ??= coupling.strongestExcitation()),
      -1.1 * reset,
      (1.1 * (highestInput - reset)) / meanActive,
    );
  return {
    decoders,
    residuals: stability.residuals,
    window: stability.window,
    reset: stability.reset,
    lost: stability.lost,
    problems: rule.bestEffort ? [] : faults,
    warnings: [...(rule.bestEffort ? faults : []), ...warnings],
    wire({
      reset,
      rate,
      inhibition: chosen,
    }: {
      reset: number;
      rate: number;
      inhibition?: number;
    }) {
      checkNumber("rate", rate, { above: 0 });
      checkNumber("reset", reset);
      const inhibition = checkNumber("inhibition", chosen ?? leastInhibition(reset), { min: 0 });
      // b = −κ W̃ H at the active neurons: κ(α n + γ − h) when D H = X with no self-connections.
      const drive = thresholds.map((h) => rate * (inhibition * meanActive + reset - h - meanInput));
      for (const neuron of placement.dead) drive[neuron] = -rate;
      return { weights: coupling.weights(reset, inhibition), inhibition, drive };
    },
  };
}
