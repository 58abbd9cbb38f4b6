import type { Command } from "commander";
import * as parse from "./parsers.js";

export interface LearningFlags {
  readonly rule?: string;
  readonly shape?: string;
  readonly maxWeight?: number;
  readonly mask?: string;
  readonly bestEffort?: boolean;
}

/** Adds the flags that choose a rule and a shape. Without defaults, those are the memory's own. */
export function addLearningFlags(command: Command, rule?: string, shape?: string): Command {
  const own = rule ? "" : " (default: the memory's)";
  const shapes = "cube, polygons:Q, fitted, fitted:N, facets, or a module such as ./my-shape.js";
  return command
    .optionsGroup("Learning:")
    .option("--rule <name>", `hebbian, pseudoinverse or optimized${own}`, parse.rule, rule)
    .option("--shape <shape>", shapes + own, shape)
    .option("--max-weight <m>", "keep every decoder within ±m", parse.positive)
    .option(
      "--mask <file>",
      "a matrix of 1 and 0 that says which weights (N×N) or decoders (K×N) may be used",
    )
    .option("--best-effort", "fit what cannot be stored exactly, and list the residuals");
}
