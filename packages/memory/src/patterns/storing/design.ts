import { cube, overCapacity, place } from "@spikehedron/geometry";
import type { Placement, Problem, Shape } from "@spikehedron/geometry";
import { learn, optimized, type Learned, type Rule } from "@spikehedron/learning";
import { InputError, type Matrix } from "@spikehedron/linalg";
import { checkSize } from "./check-size.js";

/** What decides a network before any simulation. */
export interface CheckOptions {
  /** The cube by default. */
  readonly shape?: Shape;
  /** The optimized rule by default. */
  readonly rule?: Rule;
  /** For random faces, and the cues that tune the reset. 0 by default. */
  readonly seed?: number;
}

/** Patterns placed and learned, as far as their problems allowed. */
export interface Design {
  readonly shape: Shape;
  readonly rule: Rule;
  readonly problems: readonly Problem[];
  readonly placement?: Placement;
  readonly learned?: Learned;
}

/** Patterns → shape → rule. It stops at the first step that fails, unless forced. */
export async function design(
  patterns: Matrix,
  options: CheckOptions & { readonly force?: boolean; readonly dead?: readonly number[] },
): Promise<Design> {
  const { shape = cube(), rule = optimized(), seed, dead } = options;
  for (const [name, value] of Object.entries({ shape, rule })) {
    if (typeof value !== "object" || value === null) {
      const cure = `To choose one by its name, use ${name}FromName.`;
      throw new InputError(`${name} must be a ${name} object, but is ${String(value)}. ${cure}`);
    }
  }
  const goesOn = options.force || rule.bestEffort;
  const excess = goesOn ? [] : overCapacity(shape, patterns);
  if (excess.length > 0) return { shape, rule, problems: excess };
  checkSize(shape, patterns);
  const placement = await place(shape, patterns, { seed, dead });
  if (placement.problems.length > 0 && !goesOn) {
    return { shape, rule, placement, problems: placement.problems };
  }
  const learned = await learn(placement, rule);
  return { shape, rule, placement, learned, problems: learned.problems };
}
