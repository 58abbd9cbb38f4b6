import { cube, facets, fitted, polygons, type Problem, type Shape } from "@spikehedron/geometry";
import type { ResetWindow } from "@spikehedron/learning";
import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { isProvenStable, tune, type Tuned } from "../tuning/tune.js";
import { design, type Design, type CheckOptions } from "./design.js";

/** Whether patterns can be stored. What an earlier problem kept from being computed is null. */
export interface Report {
  /** Whether `store` would accept them. */
  readonly feasible: boolean;
  /** Why not. */
  readonly problems: readonly Problem[];
  /** What may surprise. */
  readonly warnings: readonly Problem[];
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
  /** If they cannot be stored, the name of a shape on which the optimized rule stores them. */
  readonly suggestion: string | null;
}

/**
 * Finds out whether patterns, one per row, can be stored. It runs the network only where the reset
 * window proves nothing: for an approximate rule, and for circuits other than the paper's.
 * @example
 * ```ts
 * const { feasible, problems, suggestion } = await check([[1, 1, 1, 1], [1, 1, 1, -1]]);
 * ```
 */
export async function check(patterns: MatrixLike, options: CheckOptions = {}): Promise<Report> {
  const matrix = Matrix.from(patterns, "patterns");
  const { shape, circuit, problems, placement, learned, tuned } = await examine(matrix, options);
  const feasible = problems.length === 0;
  return {
    feasible,
    problems,
    warnings: [...(learned?.warnings ?? []), ...(tuned?.warnings ?? [])],
    neurons: tuned?.wired.network.size ?? placement?.polytope.encoders.rows ?? null,
    dimensions: placement?.polytope.encoders.cols ?? null,
    capacity: shape.capacity?.(matrix.cols) ?? null,
    window: learned?.window ?? null,
    residuals: learned?.residuals ?? null,
    lost: tuned?.lost ?? null,
    suggestion: feasible
      ? null
      : await suggestShape(matrix, shape, { circuit, seed: options.seed }),
  };
}

/** The design, tried on its own patterns if only that can tell whether it holds them. */
async function examine(
  patterns: Matrix,
  options: CheckOptions,
): Promise<Design & { tuned?: Tuned }> {
  const designed = await design(patterns, options);
  const { placement, learned, problems } = designed;
  if (!placement || !learned || problems.length > 0) return designed;
  const whole = { ...designed, placement, learned };
  if (isProvenStable(whole)) return designed;
  const tuned = tune(whole, { seed: options.seed ?? 0 });
  return { ...designed, tuned, problems: tuned.problems };
}

/** The first shape that passes the same check, those whose patterns share the most neurons first. */
async function suggestShape(
  patterns: Matrix,
  tried: Shape,
  options: CheckOptions,
): Promise<string | null> {
  for (const shape of candidates(patterns).filter(({ name }) => name !== tried.name)) {
    try {
      const { problems } = await examine(patterns, { ...options, shape });
      if (problems.length === 0) return shape.name;
    } catch (error) {
      // Too large for this shape, which only rules it out.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return null;
}

function candidates({ data }: Matrix): Shape[] {
  if (data.every((value) => Math.abs(value) === 1)) return [cube(), fitted(), facets()];
  const isSymbol = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < 8;
  return data.every(isSymbol) ? [polygons(data.reduce((q, s) => Math.max(q, s + 1), 5))] : [];
}
