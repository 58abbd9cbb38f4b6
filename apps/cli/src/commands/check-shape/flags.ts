import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";

export interface CheckShapeFlags {
  readonly length: number;
  readonly count: number;
  readonly seed: number;
  readonly json?: boolean;
}

export function checkShapeCommand(): Command {
  const length = parse.number({ min: 1, max: 4096, integer: true });
  const count = parse.number({ min: 1, max: 1024, integer: true });
  return new Command("check-shape")
    .summary("test a shape that you wrote, with no data")
    .description(
      "Test a shape module on random patterns, against all that storing and recalling rely on. " +
        "If something is wrong, say what, and exit with code 1.",
    )
    .argument("<shape>", "a module such as ./my-shape.js, or the name of a built-in shape")
    .option("--length <n>", "the number of entries in each pattern", length, 24)
    .option("--count <n>", "the number of patterns", count, 6)
    .option("--seed <n>", "chooses the patterns and any random faces", parse.whole, 0)
    .option("--json", "print the report as JSON")
    .addHelpText("after", examples("check-shape ./my-shape.js"));
}
