import { cube, fitted, type Problem, type Shape } from "@spikehedron/geometry";
import type { ResetWindow } from "@spikehedron/learning";
import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { designFor, type Chosen } from "../choosing/choose-shape.js";
import { areBits } from "../choosing/contest.js";
import { isProvenStable, tune } from "../tuning/tune.js";
import type { CheckOptions, WithAuto } from "./design.js";

/** Fitting faces to more patterns than this can take minutes. */
const MOST_FITTED = 256;

/** Whether patterns can be stored. What an earlier problem kept from being computed is null. */
export interface Report {
  /** Whether `store` would accept them. */
  readonly feasible: boolean;
  /** Why not. */
  readonly problems: readonly Problem[];
  /** What may surprise. */
  readonly warnings: readonly Problem[];
  /** The name of the shape. */
  readonly shape?: string;
  /** The name of the rule. */
  readonly rule?: string;
  /** If the shape was `"auto"`, what was chosen and why. */
  readonly choice?: string;
  /** N. */
  readonly neurons: number | null;
  /** K. */
  readonly dimensions: number | null;
  /** The most patterns that the shape holds, or null if it states no limit. */
  readonly capacity: number | null;
  /** The resets at which the patterns are stable. */
  readonly window: ResetWindow | null;
  /** For each pattern, |D H − X| / |X|. */
  readonly residuals: Float64Array | null;
  /**
   * The patterns that did not come back from a clean cue, although they can be stored. Null if none
   * was tried, as where the window proves them stable. Of many patterns, only some are tried.
   */
  readonly lost: readonly number[] | null;
  /** If they cannot be stored, the name of a shape that stores them with its own rule. */
  readonly suggestion: string | null;
}

/** Options of {@link check} for a caller who shows the verdict early. */
export interface VerdictOptions extends WithAuto<CheckOptions> {
  /** Gets the report, with no suggestion yet, before the search for a better shape starts. */
  readonly onVerdict?: (report: Report) => void;
}

/**
 * Finds out whether patterns, one per row, can be stored. It runs the network only where the reset
 * window proves nothing: for an approximate rule, for weights from the cue, for circuits other
 * than the paper's, and to choose a shape.
 * @example
 * ```ts
 * import { check } from "@spikehedron/memory";
 *
 * // The cube cannot hold two patterns that are one bit apart.
 * const { feasible, problems } = await check([[1, 1, 1, 1], [1, 1, 1, -1]]);
 * console.log(feasible, problems[0].patterns); // → false [ 0, 1 ]
 * ```
 */
export async function check(patterns: MatrixLike, options?: CheckOptions): Promise<Report>;
/** The same, with the shape `"auto"`, or with word of the verdict before any search for a better shape. */
export async function check(patterns: MatrixLike, options: VerdictOptions): Promise<Report>;
export async function check(patterns: MatrixLike, options: VerdictOptions = {}): Promise<Report> {
  const matrix = Matrix.from(patterns, "patterns");
  const { shape, rule, problems, placement, learned, tuned, choice } = await examine(
    matrix,
    options,
  );
  const lost = [...new Set([...(learned?.lost ?? []), ...(tuned?.lost ?? [])])].sort(
    (a, b) => a - b,
  );
  const verdict: Report = {
    feasible: problems.length === 0,
    problems,
    warnings: [...(learned?.warnings ?? []), ...(tuned?.warnings ?? [])],
    ...{ shape: shape.name, rule: rule.name, choice },
    neurons: tuned?.wired.network.size ?? placement?.polytope.encoders.rows ?? null,
    dimensions: placement?.polytope.encoders.cols ?? null,
    capacity: shape.capacity?.(matrix.cols) ?? null,
    window: learned?.window ?? null,
    residuals: learned?.residuals ?? null,
    lost: (learned?.lost ?? tuned?.lost) ? lost : null,
    suggestion: null,
  };
  options.onVerdict?.(verdict);
  if (verdict.feasible || choice !== undefined) return verdict;
  return { ...verdict, suggestion: await suggestShape(matrix, shape, options) };
}

/** The design, tried on its own patterns if only that can tell whether it holds them. */
async function examine(patterns: Matrix, options: VerdictOptions): Promise<Chosen> {
  const designed = await designFor(patterns, options);
  const { placement, learned, problems } = designed;
  if (!placement || !learned || problems.length > 0 || designed.tuned) return designed;
  const whole = { ...designed, placement, learned };
  if (isProvenStable(whole)) return designed;
  const tuned = tune(whole, { seed: options.seed ?? 0, onProgress: options.onProgress });
  return { ...designed, tuned, problems: tuned.problems };
}

/** The first shape that passes the same check with its own rule: a quick one, or the chosen one. */
async function suggestShape(
  patterns: Matrix,
  tried: Shape,
  options: VerdictOptions,
): Promise<string | null> {
  const isSmall = !options.continuous && areBits(patterns) && patterns.rows <= MOST_FITTED;
  const quick = (isSmall ? [cube(), fitted()] : []).filter(({ name }) => name !== tried.name);
  for (const shape of [...quick, "auto" as const]) {
    try {
      const found = await examine(patterns, { ...options, shape, rule: undefined });
      if (found.problems.length === 0 && found.shape.name !== tried.name) return found.shape.name;
    } catch (error) {
      // Too large for this shape, which only rules it out.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return null;
}
