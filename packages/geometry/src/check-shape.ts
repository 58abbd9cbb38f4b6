import { InputError } from "@spikehedron/linalg";
import { createCodec } from "./codes/codec.js";
import { place, type Placement } from "./place.js";
import type { Problem } from "./problem.js";
import { randomPatterns, type RandomPatternOptions } from "./random-patterns.js";
import type { Shape } from "./shape.js";

/**
 * Tests a shape against what the other packages rely on, with random patterns (by default 6 of 24
 * entries). Whether a rule can make those patterns stable is for `check` in the memory package.
 * @returns What is wrong; empty when the shape conforms.
 * @example
 * ```ts
 * import { checkShape, polygons } from "@spikehedron/geometry";
 *
 * console.log(await checkShape(polygons(5))); // → []
 * ```
 */
export async function checkShape(
  shape: Shape,
  options: Partial<RandomPatternOptions> = {},
): Promise<Problem[]> {
  const { count = 6, length = 24, seed = 0 } = options;
  const fault = (code: string, message: string): Problem => ({ code, message, patterns: [] });
  try {
    const patterns = randomPatterns(shape, { count, length, seed });
    const placement = await place(shape, patterns, { seed });
    const again = await place(shape, patterns, { seed });
    const { points, active, problems } = placement;
    const codec = createCodec(placement);
    const readsBack = patterns.toRows().every((pattern, i) => {
      const decoded = codec.decode(points.row(i));
      return decoded.every((value, entry) => Math.abs(value - pattern[entry]) < 1e-6);
    });
    const requirements: [code: string, isMet: boolean, message: string][] = [
      ["name", typeof shape.name === "string" && shape.name !== "", "Give the shape a name."],
      [
        "unseeded",
        fingerprint(placement) === fingerprint(again),
        "The same seed gave different faces. Draw from the random stream that faces receives.",
      ],
      ["read-out", readsBack, "A pattern's latent point does not read back as that pattern."],
      [
        "shared-faces",
        problems.length > 0 ||
          new Set(active.map(String)).size === new Set(points.toRows().map(String)).size,
        "Different patterns lie on the same faces, so no spikes could tell them apart.",
      ],
      [
        "capacity",
        (shape.capacity?.(length) ?? 1) >= 1,
        "capacity must return a number of at least 1.",
      ],
    ];
    const unmet = requirements.filter(([, isMet]) => !isMet);
    return [...problems, ...unmet.map(([code, , message]) => fault(code, message))];
  } catch (error) {
    if (error instanceof InputError) return [fault("malformed", error.message)];
    throw error;
  }
}

function fingerprint({ polytope: { encoders, thresholds }, active }: Placement): string {
  return [encoders.starts, encoders.indices, encoders.values, thresholds, active].join(";");
}
