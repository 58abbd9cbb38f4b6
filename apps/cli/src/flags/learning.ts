import type { Command } from "commander";
import * as parse from "./parsers.js";

export interface LearningFlags {
  readonly rule?: string;
  readonly shape?: string;
  readonly epochs?: number;
  readonly maxWeight?: number;
  readonly mask?: string;
  readonly bestEffort?: boolean;
}

/** The flag that keeps real values, and its help. */
export const CONTINUOUS = [
  "--continuous",
  "keep real values, such as gray or color, and do not cut them to bits",
] as const;

const SHAPES =
  "auto, cube, sparse, sparse:N, orthant, facets, fitted, fitted:N, polygons:Q, or a module such as ./my-shape.js";

/** Adds the flags that choose a rule and a shape, for a new memory or for revising one. */
export function addLearningFlags(command: Command, { isNew = false } = {}): Command {
  const rule = isNew ? "clipped on sparse and orthant, else optimized" : "the memory's";
  const shape = isNew ? "cube, or auto with --continuous" : "the memory's";
  command.optionsGroup("Learning:");
  if (isNew) command.option(...CONTINUOUS);
  return command
    .option("--shape <shape>", `${SHAPES} (default: ${shape})`)
    .option(
      "--rule <name>",
      `hebbian, pseudoinverse, optimized, clipped or online (default: ${rule})`,
      parse.rule,
    )
    .option(
      "--epochs <n>",
      "the passes of the online rule through the patterns (default: 15)",
      parse.count,
    )
    .option("--max-weight <m>", "keep every decoder within ±m", parse.positive)
    .option(
      "--mask <file>",
      "a matrix of 1 and 0 that says which weights (N×N) or decoders (K×N) may be used",
    )
    .option(
      "--best-effort",
      "store patterns approximately if they do not fit, and list each one's error",
    );
}
