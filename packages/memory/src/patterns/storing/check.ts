import { cube, facets, fitted, polygons, type Problem, type Shape } from "@spikehedron/geometry";
import type { ResetWindow } from "@spikehedron/learning";
import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { design, type CheckOptions } from "./design.js";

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
  /** If they cannot be stored, the name of a shape on which the optimized rule stores them. */
  readonly suggestion: string | null;
}

/** Finds out whether patterns, one a row, can be stored. It runs no simulation. */
export async function check(patterns: MatrixLike, options: CheckOptions = {}): Promise<Report> {
  const matrix = Matrix.from(patterns, "patterns");
  const { shape, problems, placement, learned } = await design(matrix, options);
  const feasible = problems.length === 0;
  return {
    feasible,
    problems,
    warnings: learned?.warnings ?? [],
    neurons: placement?.polytope.encoders.rows ?? null,
    dimensions: placement?.polytope.encoders.cols ?? null,
    capacity: shape.capacity?.(matrix.cols) ?? null,
    window: learned?.window ?? null,
    residuals: learned?.residuals ?? null,
    suggestion: feasible ? null : await suggestShape(matrix, shape, options.seed),
  };
}

/** The first shape that passes the same check, those whose patterns share the most neurons first. */
async function suggestShape(patterns: Matrix, tried: Shape, seed?: number): Promise<string | null> {
  for (const shape of candidates(patterns).filter(({ name }) => name !== tried.name)) {
    try {
      const { problems } = await design(patterns, { shape, seed });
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
